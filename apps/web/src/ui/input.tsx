import { ChevronDown, Search } from 'lucide-react';
import { type ComponentProps, type ReactElement, type ReactNode, useId } from 'react';
import { cn } from './cn.ts';
import { useFieldControl } from './field.tsx';

const CONTROL = cn(
  'w-full min-w-0 rounded-md border border-border-strong bg-surface px-2.5 text-ink placeholder:text-muted',
  'focus-visible:-outline-offset-1 disabled:bg-sunken disabled:text-muted aria-invalid:border-danger',
);

export function Input({ className, ...props }: ComponentProps<'input'>): ReactElement {
  return <input {...useFieldControl()} className={cn(CONTROL, 'h-control', className)} {...props} />;
}

type NumberInputProps = Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'type'> & {
  /** Null while the field is empty. */
  value: number | null;
  onChange: (value: number | null) => void;
};

export function NumberInput({ value, onChange, className, ...props }: NumberInputProps): ReactElement {
  return (
    <Input
      type="number"
      className={cn('tabular-nums', className)}
      value={value ?? ''}
      onChange={({ target }) => onChange(target.value === '' ? null : target.valueAsNumber)}
      {...props}
    />
  );
}

export function Textarea({ className, ...props }: ComponentProps<'textarea'>): ReactElement {
  return <textarea {...useFieldControl()} rows={3} className={cn(CONTROL, 'py-1.5', className)} {...props} />;
}

/** The browser's own list: it copes with 2,000 options, and a tablet shows it at finger size. */
export function Select({ className, ...props }: ComponentProps<'select'>): ReactElement {
  return (
    <span className={cn('relative block min-w-0', className)}>
      <select
        {...useFieldControl()}
        className={cn(CONTROL, 'h-control appearance-none truncate pr-8')}
        {...props}
      />
      <ChevronDown className="pointer-events-none absolute inset-y-0 right-2 my-auto size-4 text-muted" />
    </span>
  );
}

/** The options of a `Select` that chooses a record by its name. */
export function NamedOptions({ of = [] }: { of?: readonly { id: string; name: string }[] }): ReactElement[] {
  return of.map(({ id, name }) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));
}

/** Offers known names, and takes any other too. */
export function SuggestingInput({
  suggestions,
  ...props
}: ComponentProps<'input'> & { suggestions: readonly string[] }): ReactElement {
  const listId = useId();
  return (
    <>
      <Input autoComplete="off" list={listId} {...props} />
      <datalist id={listId}>
        {suggestions.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}

interface SearchInputProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  className?: string;
}

export function SearchInput({ label, value, onChange, className }: SearchInputProps): ReactElement {
  return (
    <span className={cn('relative block w-60 max-w-full', className)}>
      <Search className="pointer-events-none absolute inset-y-0 left-2.5 my-auto size-3.5 text-muted" />
      <Input
        type="search"
        aria-label={label}
        placeholder={label}
        className="pl-8"
        value={value}
        onChange={({ target }) => onChange(target.value)}
      />
    </span>
  );
}

type CheckboxProps = Omit<ComponentProps<'input'>, 'onChange' | 'type'> & {
  label: ReactNode;
  onChange: (checked: boolean) => void;
};

export function Checkbox({ label, onChange, className, ...props }: CheckboxProps): ReactElement {
  return (
    <label className={cn('inline-flex min-h-6 items-center gap-2 pointer-coarse:min-h-10', className)}>
      <input
        type="checkbox"
        className="size-4 shrink-0 accent-accent"
        onChange={({ target }) => onChange(target.checked)}
        {...props}
      />
      {label}
    </label>
  );
}
