import { type NullableRow, nameKey, RULE_SUBJECTS } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { FailureNotice } from '../../graphql/failure.tsx';
import { graphql } from '../../graphql/graphql.ts';
import { Loaded } from '../../graphql/loaded.tsx';
import { useAction } from '../../graphql/use-action.ts';
import { useData } from '../../graphql/use-data.ts';
import { Button } from '../../ui/button.tsx';
import { Callout } from '../../ui/callout.tsx';
import { FormDialog } from '../../ui/dialog.tsx';
import { Field } from '../../ui/field.tsx';
import { Checkbox, NamedOptions, Select } from '../../ui/input.tsx';
import { toast } from '../../ui/toast.tsx';
import { dictionaryFragment } from '../editing/use-dictionary.ts';
import { useReloadOnConflict } from '../editing/use-reload-on-conflict.ts';
import { orderRowFragment } from '../orders/order-row.ts';
import { updateOrder } from '../orders/use-order-actions.ts';
import { BLANK, RushFields, rowOf, type Typed } from './rush-fields.tsx';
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
  const saving = useAction(updateOrder);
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
    const input = {
      name,
      kind,
      laps,
      start,
      lineId: line?.id,
      ruleSetId: ruleSet?.id,
      items: [...items, rowOf(typed, kind)],
    };
    if (!(await saving.run({ id, baseVersion: version, input }))) return;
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
          data.order && <RushFields order={data.order} hasClock={hasClock} typed={typed} onChange={update} />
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
