import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { Field } from '../../ui/field.tsx';
import { Checkbox, Select } from '../../ui/input.tsx';
import { keepStatus } from './answers.ts';
import type { ProfileContent } from './profiles/use-profiles.ts';
import type { Reading } from './reading.tsx';
import { enumName } from './sheet-fields.ts';
import type { Sheet } from './use-sheet.ts';

interface OrderChoicesProps {
  reading: Reading;
  sheet: Sheet;
  /** The applied profile's answers, which hold where the planner has given none. */
  saved: ProfileContent['options'];
  /** The reading is from before the latest answer. */
  isStale: boolean;
}

/** What an order's quantities, days, priorities and statuses mean. Each shows only for a file that has them. */
export function OrderChoices(props: OrderChoicesProps): ReactElement {
  const { reading, sheet, saved } = props;
  const t = useTranslations('imports.choices');
  const { columns, notices, questions } = reading;
  const given = sheet.source ?? {};
  const unit = given.quantityUnit ?? (saved.quantityUnit && enumName(saved.quantityUnit));
  const days = given.dayColumns ?? (saved.dayColumns && enumName(saved.dayColumns));
  const priorities = given.priorities ?? (saved.priorities && enumName(saved.priorities));
  const says = (wanted: string): boolean => notices.some(({ code }) => code === wanted);
  const has = (wanted: string): boolean => columns.some(({ field }) => field === wanted);
  const hasDays = says('daysNotRead') || columns.some(({ quantitiesOf }) => quantitiesOf === 'DAY');
  return (
    <>
      {!has('SKIDS') && !has('PARTS') && (
        <Choice
          label={t('unit')}
          value={unit}
          unset={saved.quantityUnit ? undefined : t('automatic')}
          options={{ SKIDS: t('SKIDS'), PARTS: t('PARTS') }}
          onChange={(quantityUnit) => sheet.answer({ quantityUnit })}
        />
      )}
      {hasDays && !questions.some(({ option }) => option === 'dayColumns') && (
        <Choice
          label={t('days')}
          value={days}
          unset={saved.dayColumns ? undefined : t(says('daysNotRead') ? 'daysUnread' : 'automatic')}
          options={{ DUE: t('DUE'), SUM: t('SUM'), FIRST: t('FIRST') }}
          onChange={(dayColumns) => sheet.answer({ dayColumns })}
        />
      )}
      {(says('prioritiesAsWeights') || (priorities && has('PRIORITY'))) && (
        <Choice
          label={t('priorities')}
          value={priorities ?? 'WEIGHTS'}
          options={{ WEIGHTS: t('WEIGHTS'), RANKS: t('RANKS') }}
          onChange={(chosen) => sheet.answer({ priorities: chosen })}
        />
      )}
      <Statuses {...props} />
    </>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: NoInfer<Value> | undefined;
  /** What giving no answer is called, where that is possible. */
  unset?: string;
  options: Record<Value, string>;
  onChange: (value: NoInfer<Value> | undefined) => void;
}

function Choice<Value extends string>({
  label,
  value,
  unset,
  options,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  return (
    <Field label={label}>
      <Select value={value ?? ''} onChange={({ target }) => onChange((target.value as Value) || undefined)}>
        {unset && <option value="">{unset}</option>}
        {Object.entries<string>(options).map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}

function Statuses({ reading, sheet, saved, isStale }: OrderChoicesProps): ReactNode {
  const t = useTranslations('imports.choices');
  const given = sheet.source?.keepStatuses;
  const statuses = reading.statuses.map((found) =>
    isStale && given ? { ...found, isRead: given.includes(found.status) } : found,
  );
  const readCount = statuses.filter(({ isRead }) => isRead).length;
  if (statuses.length < 2 && readCount === statuses.length) return null;
  if (reading.questions.some(({ option }) => option === 'closedRows')) return null;
  const kept = given ?? saved.keepStatuses ?? [];
  return (
    <fieldset className="col-span-full min-w-0">
      <legend className="font-medium">{t('statuses')}</legend>
      <div className="mt-1 flex flex-wrap gap-x-5">
        {statuses.map(({ status, isRead }) => (
          <Checkbox
            key={status}
            className="wrap-anywhere"
            label={status || t('blankStatus')}
            checked={isRead}
            disabled={isRead && readCount === 1}
            onChange={(isKept) => sheet.answer(keepStatus(kept, statuses, status, isKept))}
          />
        ))}
      </div>
    </fieldset>
  );
}
