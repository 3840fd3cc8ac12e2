import { Check, Ellipsis, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './button.tsx';
import { cn } from './cn.ts';
import { isFocusInUse } from './focus.ts';

const ITEM = cn(
  'flex h-control cursor-pointer select-none items-center gap-2 rounded-md px-2 outline-none',
  'data-highlighted:bg-sunken [&_svg]:size-4 [&_svg]:shrink-0',
);

interface MenuProps {
  /** A button. */
  trigger: ReactElement;
  align?: 'start' | 'end';
  children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps): ReactElement {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align={align}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={(event) => isFocusInUse() && event.preventDefault()}
          // Only while open: Radix keeps a closed menu that has an animation on screen until it hears that one end.
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) min-w-48 max-w-80 overflow-y-auto rounded-lg border bg-surface p-1 shadow-overlay outline-none data-[state=open]:animate-appear"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

/** The "…" menu of a row or a page. */
export function ActionsMenu({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return <Menu trigger={<IconButton icon={Ellipsis} label={label} size="sm" />}>{children}</Menu>;
}

interface MenuItemProps {
  icon?: LucideIcon;
  danger?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, danger, onSelect, children }: MenuItemProps): ReactElement {
  return (
    <DropdownMenu.Item className={cn(ITEM, danger && 'text-danger')} onSelect={onSelect}>
      {Icon && <Icon className={cn(!danger && 'text-muted')} />}
      <span className="truncate">{children}</span>
    </DropdownMenu.Item>
  );
}

interface MenuChoiceProps<Value extends string> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  options: readonly { value: Value; label: string }[];
}

export function MenuChoice<Value extends string>({
  label,
  value,
  onChange,
  options,
}: MenuChoiceProps<Value>): ReactElement {
  return (
    <DropdownMenu.RadioGroup
      aria-label={label}
      value={value}
      onValueChange={(next) => onChange(next as Value)}
    >
      <MenuLabel>{label}</MenuLabel>
      {options.map((option) => (
        <DropdownMenu.RadioItem key={option.value} value={option.value} className={ITEM}>
          <Check className={cn('text-accent', option.value !== value && 'invisible')} />
          <span className="truncate">{option.label}</span>
        </DropdownMenu.RadioItem>
      ))}
    </DropdownMenu.RadioGroup>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactElement {
  return (
    <DropdownMenu.Label className="truncate px-2 py-1 text-muted text-xs">{children}</DropdownMenu.Label>
  );
}

export function MenuSeparator(): ReactElement {
  return <DropdownMenu.Separator className="-mx-1 my-1 h-px bg-border" />;
}
