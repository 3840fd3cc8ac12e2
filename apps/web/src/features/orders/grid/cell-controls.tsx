import { CalendarDays } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { TICKED } from '../rows.ts';

// These are for the pointer. The keys stay with the active cell's input, which does the same.

interface ControlProps {
  text: string;
  /** Absent for someone who may not edit. */
  onChange: ((text: string) => void) | undefined;
}

export function TickBox({ label, text, onChange }: ControlProps & { label: string }): ReactElement {
  return (
    <input
      type="checkbox"
      tabIndex={-1}
      aria-label={label}
      className="relative z-1 mx-auto size-4 accent-accent pointer-coarse:size-6"
      checked={text === TICKED}
      disabled={!onChange}
      onChange={({ target }) => onChange?.(target.checked ? TICKED : '')}
    />
  );
}

/** Changes the day, and keeps a time that was typed. */
export function DayPicker({ text, onChange }: ControlProps): ReactElement {
  const t = useTranslations('orders.grid');
  const [, day = '', time = ''] = /^(\d{4}-\d\d-\d\d)(.*)/.exec(text) ?? [];
  return (
    <span className="absolute inset-y-0.5 right-0.5 z-1 flex w-5 items-center text-muted">
      <CalendarDays className="size-4" />
      <input
        type="date"
        tabIndex={-1}
        aria-label={t('pickDay')}
        className="absolute inset-0 size-full cursor-pointer opacity-0"
        value={day}
        onClick={({ currentTarget }) => currentTarget.showPicker()}
        onChange={({ target }) => onChange?.(target.value && target.value + time)}
      />
    </span>
  );
}
