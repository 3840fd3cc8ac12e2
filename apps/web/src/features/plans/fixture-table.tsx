import type { Block, PlanProblem } from '@paintloop/model';
import { useTranslations } from 'next-intl';
import { type ReactElement, useMemo } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { useLabels } from '../../i18n/use-labels.ts';
import { Card } from '../../ui/card.tsx';
import { type Column, DataTable } from '../../ui/data-table.tsx';
import { type FixtureUse, fixtureUse } from './fixture-use.ts';
import { Meter } from './meter.tsx';
import { StockText } from './stock-text.tsx';

/** How near each category comes to running out of fixtures, the nearest first. */
export function FixtureTable({
  problem,
  sequence,
}: {
  problem: PlanProblem;
  sequence: readonly Block[];
}): ReactElement {
  const t = useTranslations('plans.fixtures');
  const labels = useLabels();
  const format = useFormat();
  const rows = useMemo(
    () => fixtureUse(problem, sequence).sort((a, b) => b.share - a.share),
    [problem, sequence],
  );
  const columns: (Column<FixtureUse> | false)[] = [
    {
      id: 'category',
      header: labels.category,
      className: 'min-w-36',
      sortBy: (row) => row.category,
      cell: (row) => row.category,
    },
    rows.some(({ atStart }) => atStart > 0) && {
      id: 'atStart',
      header: t('atStart'),
      numeric: true,
      sortBy: (row) => row.atStart,
      cell: (row) => format.number(row.atStart),
    },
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
      cell: ({ stock, changes }) => <StockText problem={problem} stock={stock} changes={changes} />,
    },
    {
      id: 'share',
      header: t('share'),
      className: 'w-1/4',
      sortBy: (row) => row.share,
      cell: ({ stocks, share }) =>
        stocks.some(Number.isFinite) && <Meter share={share} isAlarming={share >= 1} />,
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
function LapBars({ peaks, peak, stocks }: FixtureUse): ReactElement {
  const t = useTranslations('plans.fixtures');
  const ceiling = Math.max(1, peak, ...stocks.filter(Number.isFinite));
  const pitch = Math.min(16, WIDTH / peaks.length);
  const bars = peaks.map(
    (used, lap) => `M${lap * pitch} ${HEIGHT}v${(-(HEIGHT - 2) * used) / ceiling}h${pitch - 2}V${HEIGHT}Z`,
  );
  const limits = stocks.map((stock, lap) =>
    stock < Infinity ? `M${lap * pitch} ${HEIGHT - 0.5 - ((HEIGHT - 2) * stock) / ceiling}h${pitch - 2}` : '',
  );
  const across = pitch * peaks.length - 2;
  return (
    <svg role="img" aria-label={t('bars', { peaks: peaks.join(', ') })} width={WIDTH} height={HEIGHT + 1}>
      <path d={bars.join('')} className="fill-series-1" opacity={0.75} />
      <path d={`M0 ${HEIGHT + 0.5}h${across}`} className="stroke-border-strong" />
      <path d={limits.join('')} className="stroke-muted" strokeDasharray="2 2" />
    </svg>
  );
}
