import type { Block, PlanProblem } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { type FixtureUse, fixtureUse } from './fixture-use.ts';
import { Meter } from './meter.tsx';

const shareOf = ({ peak, stock }: FixtureUse): number => (peak === 0 ? 0 : peak / stock);

/** How near each category comes to running out of fixtures, the nearest first. */
export function FixtureTable({
  problem,
  sequence,
}: {
  problem: PlanProblem;
  sequence: readonly Block[];
}): ReactElement {
  const t = useTranslations('plans.fixtures');
  const format = useFormat();
  const rows = useMemo(
    () => fixtureUse(problem, sequence).sort((a, b) => shareOf(b) - shareOf(a)),
    [problem, sequence],
  );
  const columns: Column<FixtureUse>[] = [
    { id: 'category', header: t('category'), sortBy: (row) => row.category, cell: (row) => row.category },
    { id: 'laps', header: t('byLap'), cell: (row) => <LapBars {...row} /> },
    {
      id: 'peak',
      header: t('peak'),
      numeric: true,
      sortBy: (row) => row.peak,
      cell: (row) => format.number(row.peak),
    },
    {
      id: 'stock',
      header: t('stock'),
      numeric: true,
      sortBy: (row) => row.stock,
      cell: ({ stock }) => (stock === Infinity ? t('unlimited') : format.number(stock)),
    },
    {
      id: 'share',
      header: t('share'),
      className: 'w-1/4',
      sortBy: shareOf,
      cell: (row) => row.stock < Infinity && <Meter share={shareOf(row)} isAlarming={shareOf(row) >= 1} />,
    },
  ];
  return (
    <Card flush title={t('title')} description={t('description')}>
      <DataTable
        label={t('title')}
        rows={rows}
        columns={columns}
        rowKey={(row) => row.category}
        maxHeight={480}
      />
    </Card>
  );
}

const [WIDTH, HEIGHT] = [128, 22];

/** A bar for each lap, under a dashed line at the stock. */
function LapBars({ peaks, peak, stock }: FixtureUse): ReactElement {
  const t = useTranslations('plans.fixtures');
  const ceiling = Math.max(1, stock === Infinity ? peak : stock);
  const pitch = Math.min(16, WIDTH / peaks.length);
  const bars = peaks.map(
    (used, lap) => `M${lap * pitch} ${HEIGHT}v${(-(HEIGHT - 2) * used) / ceiling}h${pitch - 2}V${HEIGHT}Z`,
  );
  const across = pitch * peaks.length - 2;
  return (
    <svg role="img" aria-label={t('bars', { peaks: peaks.join(', ') })} width={WIDTH} height={HEIGHT + 1}>
      <path d={bars.join('')} className="fill-series-1" opacity={0.75} />
      <path d={`M0 ${HEIGHT + 0.5}h${across}`} className="stroke-border-strong" />
      {stock < Infinity && <path d={`M0 1.5h${across}`} className="stroke-muted" strokeDasharray="2 2" />}
    </svg>
  );
}
