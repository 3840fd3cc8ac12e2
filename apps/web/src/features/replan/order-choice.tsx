import { Zap } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { usePlant } from '../../shell/plant.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/card.tsx';
import { Checkbox, NamedOptions, Select } from '../../ui/input.tsx';
import { TextLink } from '../../ui/link.tsx';
import type { Preview } from './from-line-preview.tsx';
import { RushDialog } from './rush-dialog.tsx';
import type { Choices } from './use-choices.ts';

export const orderChoiceFragment = graphql(`
  fragment FromLineOrders on Line {
    id
    secondsPerSkid
    openDemand {
      order {
        id
        name
      }
    }
    plant {
      orders(first: 200) {
        nodes {
          id
          name
          line {
            id
          }
        }
      }
    }
  }
`);

interface OrderChoiceProps {
  line: FragmentOf<typeof orderChoiceFragment>;
  preview: Preview | undefined;
  choices: Choices;
  onChange: (fields: Partial<Choices>) => void;
}

/** The orders that are open on the line, each of which may be left out, and those that the planner adds. */
export function OrderChoice({ line: masked, preview, choices, onChange }: OrderChoiceProps): ReactElement {
  const t = useTranslations('replan.orders');
  const words = useTranslations();
  const { path } = usePlant();
  const [isRushing, setRushing] = useState(false);
  const line = readFragment(orderChoiceFragment, masked);
  const { addOrderIds: added, leaveOutOrderIds: leftOut } = choices;
  const all = line.plant.orders.nodes;
  const shares = preview?.orders ?? [];
  const chosenIds = [...added, ...leftOut];
  const named = [
    ...line.openDemand.flatMap(({ order }) => order ?? []),
    ...shares.map(({ order }) => order),
    // An order that has been archived since it was chosen has no name here, and must still be removable.
    ...chosenIds.map((id) => all.find((order) => order.id === id) ?? { id, name: t('unlisted') }),
  ];
  const orders = [...new Set(named.map(({ id }) => id))].flatMap(
    (id) => named.find((order) => order.id === id) ?? [],
  );
  const taken = orders.filter(({ id }) => !leftOut.includes(id));
  const others = all.filter(
    (order) => (order.line?.id ?? line.id) === line.id && !orders.some(({ id }) => id === order.id),
  );

  function take(id: string, isTaken: boolean): void {
    const without = (ids: string[]): string[] => ids.filter((other) => other !== id);
    onChange({
      addOrderIds: isTaken ? [...without(added), id] : without(added),
      leaveOutOrderIds: isTaken ? without(leftOut) : [...without(leftOut), id],
    });
  }

  function amountOf(id: string): string {
    if (leftOut.includes(id)) return t('leftOut');
    const count = shares.find(({ order }) => order.id === id)?.quantity;
    if (count === undefined) return preview ? t('nothingOpen') : '';
    return words(preview?.kind === 'PLAN' ? 'results.partCount' : 'results.skidCount', { count });
  }

  return (
    <Card
      flush
      title={t('title')}
      description={t('description')}
      actions={
        taken.length > 0 && (
          <Button size="sm" icon={Zap} onClick={() => setRushing(true)}>
            {words('replan.rush.title')}
          </Button>
        )
      }
    >
      <ul className="divide-y">
        {orders.map(({ id, name }) => (
          <li key={id} className="flex items-center gap-3 px-4 py-2">
            <Checkbox
              className="wrap-anywhere min-w-0 flex-1"
              label={name}
              checked={!leftOut.includes(id)}
              onChange={(isTaken) => take(id, isTaken)}
            />
            <span className="text-right text-muted tabular-nums">{amountOf(id)}</span>
            <TextLink href={path(`orders/${id}`)} aria-label={t('openNamed', { name })} className="shrink-0">
              {t('open')}
            </TextLink>
          </li>
        ))}
        <li className="px-4 py-3">
          {others.length > 0 ? (
            <Select aria-label={t('add')} value="" onChange={({ target }) => take(target.value, true)}>
              <option value="">{t('add')}…</option>
              <NamedOptions of={others} />
            </Select>
          ) : (
            <p className="text-muted">
              {t('noOthers')} <TextLink href={path('orders')}>{words('runs.start.toOrders')}</TextLink>
            </p>
          )}
        </li>
      </ul>
      {isRushing && (
        <RushDialog
          orders={taken}
          ruleSetId={preview?.ruleSet?.id}
          hasClock={line.secondsPerSkid !== null}
          onClose={() => setRushing(false)}
        />
      )}
    </Card>
  );
}
