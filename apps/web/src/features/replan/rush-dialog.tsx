import {
  CHOICES,
  LIMITS,
  type NullableRow,
  nameKey,
  ROW_FIELDS,
  RULE_SUBJECTS,
  type RuleSubject,
} from '@paintloop/model';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice, failureFragment } from '../../graphql/failure.tsx';
import { graphql, type ResultOf } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Checkbox, Input, NamedOptions, NumberInput, Select, SuggestingInput } from '../../ui/input.tsx';
import { toast } from '../../ui/toast.tsx';
import { orderRowFragment } from '../editing/order-row.ts';
import { dictionaryFragment, useDictionary } from '../editing/use-dictionary.ts';
import { useReloadOnConflict } from '../editing/use-reload-on-conflict.ts';
import { useNameCheck } from './use-name-check.ts';

const orderQuery = graphql(
  `
    query RushOrder($id: ID!) {
      order(id: $id) {
        id
        name
        kind
        laps
        start
        version
        line {
          id
        }
        ruleSet {
          id
        }
        items {
          ...OrderRow
        }
        plant {
          ...Dictionary
        }
      }
    }
  `,
  [orderRowFragment, dictionaryFragment],
);

const saveMutation = graphql(
  `
    mutation AddRushLine($id: ID!, $baseVersion: Int!, $input: OrderInput!) {
      updateOrder(id: $id, baseVersion: $baseVersion, input: $input) {
        __typename
        ...Failure
      }
    }
  `,
  [failureFragment],
);

type Order = NonNullable<ResultOf<typeof orderQuery>['order']>;

const BLANK = {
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
type Typed = typeof BLANK;

interface RushDialogProps {
  /** At least one. */
  orders: readonly { id: string; name: string }[];
  /** The rules that the plan will be held to, if not the order's own. */
  ruleSetId: string | undefined;
  hasClock: boolean;
  onClose: () => void;
}

/** Adds a row to the stored order, so that it outlasts whatever becomes of the plan. */
export function RushDialog({ orders, ruleSetId, hasClock, onClose }: RushDialogProps): ReactElement {
  const t = useTranslations('replan.rush');
  const words = useTranslations();
  const [orderId, setOrderId] = useState(orders[orders.length - 1].id);
  const query = useData(orderQuery, { id: orderId });
  const [typed, setTyped] = useState(BLANK);
  const [isMeant, setMeant] = useState(false);
  const names = useNameCheck();
  const saving = useAction(saveMutation);
  useReloadOnConflict(saving.failure, query.reload);
  const order = query.data?.order?.id === orderId ? query.data.order : undefined;
  const doubts = names.doubts.filter(({ subject, name }) => nameKey(typed[subject]) === nameKey(name));

  function update(fields: Partial<Typed>): void {
    setTyped({ ...typed, ...fields });
    if (RULE_SUBJECTS.some((subject) => subject in fields)) setMeant(false);
  }

  async function submit(): Promise<void> {
    if (!order) return;
    const { id, version, name, kind, laps, start, line, ruleSet } = order;
    // The whole order is saved, so the compiler must see that no field of a row is left behind.
    const items: readonly NullableRow[] = order.items;
    if (!isMeant && !(await names.check(typed, items, ruleSetId ?? ruleSet?.id))) return;
    const input = { name, kind, laps, start, lineId: line?.id, ruleSetId: ruleSet?.id };
    if (
      !(await saving.run({
        id,
        baseVersion: version,
        input: { ...input, items: [...items, rowOf(typed, order)] },
      }))
    )
      return;
    toast(t('saved', { order: name }));
    onClose();
  }

  return (
    <FormDialog
      title={t('title')}
      description={t('description')}
      submitLabel={t('submit')}
      pending={names.pending || saving.pending}
      onSubmit={submit}
      onClose={onClose}
    >
      <Field label={words('runs.start.order')}>
        <Select value={orderId} onChange={({ target }) => setOrderId(target.value)}>
          <NamedOptions of={orders} />
        </Select>
      </Field>
      <Loaded query={query}>
        {(data) =>
          data.order && <RowFields order={data.order} hasClock={hasClock} typed={typed} onChange={update} />
        }
      </Loaded>
      {doubts.length > 0 && (
        <div ref={bringIntoView} className="flex flex-col gap-2">
          {doubts.map(({ subject, message, suggestion }) => (
            <Callout
              key={message}
              tone="warning"
              actions={
                suggestion && (
                  <Button size="sm" onClick={() => update({ [subject]: suggestion })}>
                    {words('imports.use', { name: suggestion })}
                  </Button>
                )
              }
            >
              {message}
            </Callout>
          ))}
          <Checkbox label={t('meant')} checked={isMeant} onChange={setMeant} />
        </div>
      )}
      {saving.failure?.type === 'VersionConflictError' ? (
        <Callout tone="warning">{t('conflict')}</Callout>
      ) : (
        <FailureNotice failure={names.failure ?? saving.failure} />
      )}
    </FormDialog>
  );
}

/** On a small screen the dialog scrolls, and would seem to ignore the button. */
function bringIntoView(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}

function rowOf(typed: Typed, { kind }: Order): ReturnType<typeof graphql.scalar<'OrderItemInput'>> {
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

interface RowFieldsProps {
  order: Order;
  hasClock: boolean;
  typed: Typed;
  onChange: (fields: Partial<Typed>) => void;
}

function RowFields({ order, hasClock, typed, onChange }: RowFieldsProps): ReactElement {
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
