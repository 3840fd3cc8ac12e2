import {
  DUE_TERMS,
  type DueTerm,
  dueOnly,
  isDated,
  isPlantTime,
  type Problem,
  timeSchema,
  wallTime,
} from '@paintloop/model';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { usePlant } from '../../shell/plant.tsx';
import { Checkbox, Input, NumberInput } from '../../ui/input.tsx';
import type { OrderLine } from './order-change.ts';

export type Detail = DueTerm | 'rush' | 'mayBeLate';

/** What a planner may say of a line. Prices are the rule set's business. */
export function detailsOf(problem: Problem): Detail[] {
  if (problem.kind !== 'plan') return [];
  const isOffered = (term: DueTerm): boolean =>
    (term === 'due') === Boolean(problem.line.clock) ||
    problem.items.some((item) => item[term] !== undefined);
  return [...DUE_TERMS.filter(isOffered), 'rush', 'mayBeLate'];
}

interface DetailInputProps {
  field: Detail;
  line: OrderLine;
  onChange: (fields: Partial<OrderLine>) => void;
  label: string;
  /** In a table, whose header says what it is. */
  hideLabel?: boolean;
}

export function DetailInput({ field, line, onChange, label, hideLabel }: DetailInputProps): ReactElement {
  const tickLabel = <span className={hideLabel ? 'sr-only' : undefined}>{label}</span>;
  switch (field) {
    case 'due':
      return <DueInput label={label} due={line.due} onChange={(due) => onChange(dueOnly({ due }))} />;
    case 'rush':
      return (
        <Checkbox
          label={tickLabel}
          checked={line.rush ?? (line.priority ?? 1) > 1}
          onChange={(rush) => onChange({ rush, priority: undefined })}
        />
      );
    case 'mayBeLate':
      return (
        <Checkbox
          label={tickLabel}
          checked={line.mayBeLate ?? line.lateCost !== undefined}
          disabled={!isDated(line)}
          onChange={(mayBeLate) => onChange({ mayBeLate, lateCost: undefined })}
        />
      );
    default:
      return (
        <NumberInput
          aria-label={label}
          min={1}
          placeholder="–"
          value={line[field] ?? null}
          onChange={(lap) => onChange(dueOnly({ [field]: lap ?? undefined }))}
        />
      );
  }
}

interface DueInputProps {
  label: string;
  due: string | undefined;
  onChange: (due: string | undefined) => void;
}

/** A date, and a time that may be left out for the end of that day. */
function DueInput({ label, due = '', onChange }: DueInputProps): ReactElement {
  const t = useTranslations('replan.order');
  const { timeZone } = usePlant();
  const [date, time = ''] = asTyped(due, timeZone).split('T');
  const set = (...parts: string[]): void => onChange(parts[0] ? parts.filter(Boolean).join('T') : undefined);
  return (
    <span className="grid grid-cols-[3fr_2fr] gap-1">
      <Input type="date" aria-label={label} value={date} onChange={({ target }) => set(target.value, time)} />
      <Input
        id={undefined}
        type="time"
        aria-label={t('timeOf', { field: label })}
        disabled={!date}
        value={time}
        onChange={({ target }) => set(date, target.value)}
      />
    </span>
  );
}

/** An item's instant on the plant's clocks, with midnight as the day that it ends. What was typed stays. */
function asTyped(due: string, timeZone: string): string {
  if (!isPlantTime(due) || !timeSchema.safeParse(due).success) return due;
  const wall = wallTime(due, timeZone);
  if (!wall.endsWith('T00:00')) return wall;
  return wallTime(new Date(Date.parse(due) - 60_000).toISOString(), timeZone).split('T')[0];
}
