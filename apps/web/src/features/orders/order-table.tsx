import { Copy, Play } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactElement, ReactNode } from 'react';
import { type FragmentOf, graphql, type ResultOf, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { ActionsMenu, MenuItem } from '../../ui/menu.tsx';
import { ArchiveMenuItem, RecordLink } from '../editing/archiving.tsx';
import { useOrderActions } from './use-order-actions.ts';

export const orderTableFragment = graphql(`
  fragment OrderTable on Order {
    id
    name
    archivedAt
    kind
    itemCount
    quantity
    updatedAt
    author {
      name
    }
    line {
      name
    }
    ruleSet {
      name
    }
  }
`);

interface OrderTableProps {
  orders: readonly FragmentOf<typeof orderTableFragment>[];
  empty: ReactNode;
}

export function OrderTable({ orders, empty }: OrderTableProps): ReactElement {
  const t = useTranslations();
  const labels = useLabels();
  const format = useFormat();
  const router = useRouter();
  const { path, canEdit } = usePlant();
  const { open, duplicate, archiving } = useOrderActions();

  const columns: Column<ResultOf<typeof orderTableFragment>>[] = [
    {
      id: 'name',
      header: t('common.name'),
      className: 'min-w-32',
      cell: (order) => <RecordLink record={order} href={path(`orders/${order.id}`)} />,
    },
    {
      id: 'kind',
      header: t('orders.settings.kind'),
      className: 'whitespace-nowrap',
      cell: ({ kind }) => t(`orders.kind.${kind}`),
    },
    {
      id: 'items',
      header: t('orders.import.totals.items'),
      numeric: true,
      cell: ({ itemCount }) => format.number(itemCount),
    },
    {
      id: 'quantity',
      header: labels.quantity,
      numeric: true,
      className: 'whitespace-nowrap',
      cell: ({ kind, quantity }) => t(`orders.amount.${kind}`, { count: quantity }),
    },
    {
      id: 'line',
      header: t('orders.settings.lineId'),
      className: 'max-xl:hidden',
      cell: ({ line }) => line?.name ?? '–',
    },
    {
      id: 'ruleSet',
      header: t('orders.settings.ruleSetId'),
      className: 'max-lg:hidden',
      cell: ({ ruleSet }) => ruleSet?.name ?? '–',
    },
    {
      id: 'author',
      header: t('editing.savedBy'),
      className: 'max-xl:hidden',
      cell: ({ author }) => author?.name ?? '–',
    },
    {
      id: 'saved',
      header: t('editing.savedAt'),
      className: 'whitespace-nowrap text-muted',
      cell: ({ updatedAt }) => format.dateTime(updatedAt),
    },
    {
      id: 'actions',
      header: t('common.actions'),
      hideHeader: true,
      className: 'w-0',
      cell: (order) => (
        <ActionsMenu label={t('common.actionsFor', { name: order.name })}>
          {!order.archivedAt && order.itemCount > 0 && (
            <MenuItem icon={Play} onSelect={() => router.push(path(`runs/new?order=${order.id}`))}>
              {t('orders.solve')}
            </MenuItem>
          )}
          <MenuItem icon={Copy} onSelect={() => duplicate(order)}>
            {t('editing.duplicate')}
          </MenuItem>
          <ArchiveMenuItem record={order} archiving={archiving} />
        </ActionsMenu>
      ),
    },
  ];

  return (
    <DataTable
      label={t('shell.sections.orders')}
      rows={readFragment(orderTableFragment, orders)}
      columns={canEdit ? columns : columns.slice(0, -1)}
      rowKey={({ id }) => id}
      empty={empty}
      onRowClick={open}
      rowClassName={({ archivedAt }) => Boolean(archivedAt) && 'text-muted'}
    />
  );
}
