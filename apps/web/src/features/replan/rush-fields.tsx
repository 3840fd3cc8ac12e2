import { CHOICES, LIMITS, type NullableRow, ROW_FIELDS, type RuleSubject } from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import type { FragmentOf, graphql } from '../../graphql/graphql.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Field } from '../../ui/field.tsx';
import { Checkbox, Input, NumberInput, SuggestingInput } from '../../ui/input.tsx';
import { type dictionaryFragment, useDictionary } from '../editing/use-dictionary.ts';
import type { Kind } from '../orders/rows.ts';

export const BLANK = {
  category: '',
  colour: '',
  quantity: null as number | null,
  reference: '',
  dueLap: null as number | null,
  dueDate: '',
  dueTime: '',
  rush: true,
  mayBeLate: false,
};
export type Typed = typeof BLANK;

export function rowOf(typed: Typed, kind: Kind): ReturnType<typeof graphql.scalar<'OrderItemInput'>> {
  const { category, colour, quantity, reference, dueLap, dueDate, dueTime, rush, mayBeLate } = typed;
  const row = { category, colour, quantity: quantity ?? 0, reference: reference || null };
  if (kind === 'SEQUENCE') return row;
  const due = dueDate ? [dueDate, dueTime].filter(Boolean).join('T') : null;
  return {
    ...row,
    dueLap,
    due,
    rush: rush || null,
    mayBeLate: (mayBeLate && Boolean(due ?? dueLap)) || null,
  };
}

interface RushFieldsProps {
  order: {
    kind: Kind;
    laps: number | null;
    items: readonly NullableRow[];
    plant: FragmentOf<typeof dictionaryFragment>;
  };
  hasClock: boolean;
  typed: Typed;
  onChange: (fields: Partial<Typed>) => void;
}

export function RushFields({ order, hasClock, typed, onChange }: RushFieldsProps): ReactElement {
  const t = useTranslations('replan.rush');
  const labels = useLabels();
  const locale = useLocale();

  const dictionary = useDictionary(order.plant);
  const isPlan = order.kind === 'PLAN';
  const nameField = (subject: RuleSubject): ReactElement => (
    <Field label={labels[subject]}>
      <SuggestingInput
        required
        maxLength={LIMITS.nameLength}
        suggestions={dictionary[subject].suggest(
          '',
          order.items.map((item) => item[subject]),
        )}
        value={typed[subject]}
        onChange={({ target }) => onChange({ [subject]: target.value })}
      />
    </Field>
  );
  return (
    <div className="grid grid-cols-2 gap-4">
      {nameField('category')}
      {nameField('colour')}
      <Field label={labels[isPlan ? 'parts' : 'skids']}>
        <NumberInput
          required
          min={1}
          max={isPlan ? LIMITS.parts : LIMITS.skids}
          value={typed.quantity}
          onChange={(quantity) => onChange({ quantity })}
        />
      </Field>
      <Field label={labels.reference}>
        <Input
          maxLength={LIMITS.nameLength}
          value={typed.reference}
          onChange={({ target }) => onChange({ reference: target.value })}
        />
      </Field>
      {isPlan && hasClock && (
        <>
          <Field label={labels.due} hint={ROW_FIELDS.due.hint[locale]}>
            <Input
              type="date"
              value={typed.dueDate}
              onChange={({ target }) => onChange({ dueDate: target.value })}
            />
          </Field>
          <Field label={t('time')}>
            <Input
              type="time"
              disabled={!typed.dueDate}
              value={typed.dueTime}
              onChange={({ target }) => onChange({ dueTime: target.value })}
            />
          </Field>
        </>
      )}
      {isPlan && !hasClock && (
        <Field label={labels.dueLap} hint={t('dueLapHint')} className="col-span-2">
          <NumberInput
            min={1}
            max={order.laps ?? LIMITS.skids}
            value={typed.dueLap}
            onChange={(dueLap) => onChange({ dueLap })}
          />
        </Field>
      )}
      {isPlan &&
        CHOICES.toReversed().map((choice) => (
          <div key={choice}>
            <Checkbox
              label={labels[choice]}
              checked={typed[choice]}
              disabled={choice === 'mayBeLate' && !typed.dueDate && !typed.dueLap}
              onChange={(ticked) => onChange({ [choice]: ticked })}
            />
            <p className="text-muted text-xs">{ROW_FIELDS[choice].hint[locale]}</p>
          </div>
        ))}
    </div>
  );
}
