import { type Calendar, isPlantTime, LIMITS, type Shift, WEEKDAYS, type Weekday } from '@paintloop/model';
import { Plus, Trash2, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { ToggleGroup } from 'radix-ui';
import { type ReactElement, type ReactNode, useState } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Button, IconButton } from '../../ui/button.tsx';
import { Field } from '../../ui/field.tsx';
import { Input } from '../../ui/input.tsx';

type Span = Shift['breaks'][number];

const FIRST_SHIFT: Shift = { days: WEEKDAYS.slice(0, 5), from: '06:00', to: '14:00', breaks: [] };

function later(time: string, minutes: number): string {
  return new Date(Date.parse(`2024-01-01T${time || '00:00'}Z`) + minutes * 60_000)
    .toISOString()
    .slice(11, 16);
}

interface CalendarFieldsProps {
  calendar: Calendar;
  onChange: (calendar: Calendar) => void;
  /** By the path within the calendar. */
  errorOf: (path: string) => string | undefined;
}

/** A line's weekly shifts, and its days off. */
export function CalendarFields({ calendar, onChange, errorOf }: CalendarFieldsProps): ReactElement {
  const t = useTranslations('lines.calendar');
  const { shifts, daysOff } = calendar;
  const setShifts = (next: Shift[]): void => onChange({ daysOff, shifts: next });
  const last = shifts.at(-1);
  const next = last
    ? { days: last.days, from: last.to, to: later(last.to, 8 * 60), breaks: [] }
    : FIRST_SHIFT;
  return (
    <>
      <div className="flex flex-col gap-2">
        <h3 className="font-medium">{t('shifts')}</h3>
        {shifts.length === 0 && <p className="text-muted">{t('roundTheClock')}</p>}
        {shifts.map((shift, index) => (
          <ShiftFields
            key={index}
            name={t('shift', { number: index + 1 })}
            shift={shift}
            error={shift.days.length === 0 ? t('noDays') : errorOf(`shifts[${index}]`)}
            onChange={(changed) => setShifts(shifts.with(index, changed))}
            onRemove={() => setShifts(shifts.toSpliced(index, 1))}
          />
        ))}
        <Button
          icon={Plus}
          className="w-fit"
          disabled={shifts.length >= LIMITS.shifts}
          onClick={() => setShifts([...shifts, next])}
        >
          {t('addShift')}
        </Button>
      </div>
      <DaysOff
        days={daysOff}
        error={errorOf('daysOff')}
        onChange={(days) => onChange({ shifts, daysOff: days })}
      />
    </>
  );
}

interface ShiftFieldsProps {
  name: string;
  shift: Shift;
  error: string | undefined;
  onChange: (shift: Shift) => void;
  onRemove: () => void;
}

function ShiftFields({ name, shift, error, onChange, onRemove }: ShiftFieldsProps): ReactElement {
  const t = useTranslations('lines.calendar');
  const format = useFormat();
  const { days, breaks } = shift;
  const update = (fields: Partial<Shift>): void => onChange({ ...shift, ...fields });
  const nextBreak = later(breaks.at(-1)?.to ?? shift.from, 2 * 60);
  return (
    <fieldset aria-label={name} className="flex min-w-0 flex-col gap-2 rounded-lg border p-3">
      <ToggleGroup.Root
        type="multiple"
        aria-label={t('days')}
        value={days}
        onValueChange={(chosen: Weekday[]) =>
          update({ days: WEEKDAYS.filter((day) => chosen.includes(day)) })
        }
        className="grid grid-cols-7 gap-1"
      >
        {WEEKDAYS.map((day, index) => (
          <ToggleGroup.Item
            key={day}
            value={day}
            className="h-control whitespace-nowrap rounded-md border text-muted text-xs data-[state=on]:border-accent data-[state=on]:bg-accent-soft data-[state=on]:font-medium data-[state=on]:text-ink"
          >
            {/* 2024 began on a Monday. */}
            {format.day(`2024-01-0${index + 1}`, { weekday: 'short' })}
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
      <SpanFields name={name} span={shift} onChange={update}>
        <IconButton icon={Trash2} label={t('remove', { name })} onClick={onRemove} />
      </SpanFields>
      {breaks.map((pause, index) => {
        const breakName = t('break', { number: index + 1 });
        return (
          <SpanFields
            key={breakName}
            name={breakName}
            span={pause}
            onChange={(span) => update({ breaks: breaks.with(index, span) })}
          >
            <IconButton
              icon={X}
              label={t('remove', { name: breakName })}
              onClick={() => update({ breaks: breaks.toSpliced(index, 1) })}
            />
          </SpanFields>
        );
      })}
      <div className="flex items-center justify-between gap-2">
        <Button
          variant="ghost"
          size="sm"
          icon={Plus}
          disabled={breaks.length >= LIMITS.breaks}
          onClick={() => update({ breaks: [...breaks, { from: nextBreak, to: later(nextBreak, 30) }] })}
        >
          {t('addBreak')}
        </Button>
        {shift.to !== '' && shift.to <= shift.from && (
          <p className="text-muted text-xs">{t('endsNextDay')}</p>
        )}
      </div>
      {error && (
        <p role="alert" className="text-danger text-xs">
          {error}
        </p>
      )}
    </fieldset>
  );
}

interface SpanFieldsProps {
  name: string;
  span: Span;
  onChange: (span: Span) => void;
  children: ReactNode;
}

function SpanFields({ name, span, onChange, children }: SpanFieldsProps): ReactElement {
  const t = useTranslations('lines.calendar');
  return (
    <div className="grid grid-cols-[1fr_1fr_auto] items-center gap-x-2 sm:grid-cols-[5rem_1fr_1fr_auto]">
      <span className="text-muted max-sm:col-span-3 max-sm:text-xs">{name}</span>
      {(['from', 'to'] as const).map((end) => (
        <Input
          key={end}
          required
          type="time"
          aria-label={t(end, { name })}
          value={span[end]}
          onChange={({ target }) => onChange({ ...span, [end]: target.value })}
        />
      ))}
      {children}
    </div>
  );
}

function DaysOff(props: {
  days: string[];
  error: string | undefined;
  onChange: (days: string[]) => void;
}): ReactElement {
  const { days, error, onChange } = props;
  const t = useTranslations('lines.calendar');
  const format = useFormat();
  const [typed, setTyped] = useState('');

  function add(): void {
    if (!isPlantTime(typed)) return;
    onChange([...new Set([...days, typed])].sort());
    setTyped('');
  }

  return (
    <div className="flex flex-col gap-2">
      <Field label={t('daysOff')} hint={t('daysOffHint')} error={error}>
        <div className="flex gap-2">
          <Input
            type="date"
            className="max-w-44"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
            // A day that was picked and not added would be lost on saving.
            onBlur={add}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              add();
            }}
          />
          <Button icon={Plus} onClick={add}>
            {t('addDayOff')}
          </Button>
        </div>
      </Field>
      <ul className="flex flex-wrap gap-1.5 empty:hidden">
        {days.map((day) => (
          <li key={day} className="flex items-center rounded-md bg-sunken pl-2">
            {format.day(day)}
            <IconButton
              icon={X}
              label={t('remove', { name: format.day(day) })}
              onClick={() => onChange(days.filter((other) => other !== day))}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
