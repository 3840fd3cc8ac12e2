import { wallTime } from '@paintloop/model';
import { PackageCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { type FragmentOf, graphql, type ResultOf, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { usePlant } from '../../shell/plant.tsx';
import { ColourName } from '../../shell/swatches.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { TextLink } from '../../ui/link.tsx';
import { EmptyState } from '../../ui/states.tsx';

export const openDemandFragment = graphql(`
  fragment OpenDemand on Line {
    openDemand {
      order {
        id
        name
      }
      kind
      category
      colour
      reference
      due
      dueLap
      ordered
      good
      scrapped
      missing
      listed
      open
    }
  }
`);

type Row = ResultOf<typeof openDemandFragment>['openDemand'][number];

const FIGURES = ['ordered', 'good', 'scrapped', 'missing', 'open', 'listed'] as const;

const unlistedOf = ({ open, listed }: Row): number => Math.max(0, open - listed);
const urgencyOf = (row: Row): number => Math.sign(unlistedOf(row)) + Math.sign(row.open);

/** A table for each order that is open on the line. */
export function OpenDemand({ line }: { line: FragmentOf<typeof openDemandFragment> }): ReactElement {
  const t = useTranslations('lineDay.demand');
  const rows = readFragment(openDemandFragment, line).openDemand;
  return (
    <Card flush title={t('title')} description={t('description')}>
      {rows.length === 0 && <EmptyState icon={PackageCheck} title={t('none')} />}
      <div className="divide-y">
        {[...new Set(rows.map(({ order }) => order?.id))].map((id) => (
          <OrderDemand key={id ?? ''} rows={rows.filter(({ order }) => order?.id === id)} />
        ))}
      </div>
    </Card>
  );
}

function OrderDemand({ rows }: { rows: Row[] }): ReactElement {
  const t = useTranslations('lineDay.demand');
  const labels = useLabels();
  const format = useFormat();
  const { path, timeZone } = usePlant();
  const [{ order, kind }] = rows;
  const total = (figure: 'open' | 'ordered'): number => rows.reduce((sum, row) => sum + row[figure], 0);
  const columns: (Column<Row> | false)[] = [
    {
      id: 'item',
      header: t('item'),
      className: 'min-w-36',
      sortBy: ({ category }) => category,
      cell: (row) => (
        <span className="flex flex-wrap items-center gap-x-3">
          {[row.category, row.reference].filter(Boolean).join(' · ')}
          <ColourName name={row.colour} />
          {unlistedOf(row) > 0 && <Badge tone="warning">{t('unlisted', { count: unlistedOf(row) })}</Badge>}
        </span>
      ),
    },
    rows.some(({ due, dueLap }) => due ?? dueLap) && {
      id: 'due',
      header: labels.due,
      className: 'whitespace-nowrap tabular-nums max-md:hidden',
      sortBy: ({ due, dueLap }) => due ?? dueLap,
      cell: ({ due, dueLap }) =>
        due ? wallTime(due, timeZone).replace('T', ' ') : dueLap && t('lap', { lap: dueLap }),
    },
    ...FIGURES.map((figure) => ({
      id: figure,
      header: t(figure),
      numeric: true,
      className: figure === 'open' ? 'font-medium' : figure === 'good' ? undefined : 'max-sm:hidden',
      sortBy: (row: Row) => row[figure],
      cell: (row: Row) => format.number(row[figure] || null),
    })),
  ];
  return (
    <div>
      <p className="wrap-anywhere flex flex-wrap gap-x-3 px-4 py-2.5">
        {order ? <TextLink href={path(`orders/${order.id}`)}>{order.name}</TextLink> : t('sent')}
        <span className="text-muted">
          {t(`total.${kind}`, { open: total('open'), ordered: total('ordered') })}
        </span>
      </p>
      <DataTable
        label={order?.name ?? t('sent')}
        rows={rows.toSorted((a, b) => urgencyOf(b) - urgencyOf(a))}
        columns={columns}
        maxHeight={360}
      />
    </div>
  );
}
