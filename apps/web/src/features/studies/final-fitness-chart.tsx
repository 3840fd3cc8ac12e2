import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '../../i18n/use-format.ts';
import { CHART, seriesStyle } from '../../ui/chart-theme.ts';
import { rowsOf } from '../results/curves.ts';
import { keyOf, type StudyCell, useCellName } from './study-cell.ts';

/** Past this many seeds the dots would run together. */
const MOST_DOTS = 100;

export function FinalFitnessChart({
  label,
  cells,
}: {
  label: string;
  cells: readonly StudyCell[];
}): ReactElement {
  const t = useTranslations('studies.report');
  const format = useFormat();
  const cellName = useCellName();
  const rows = rowsOf(
    cells.map((cell) => ({
      label: keyOf(cell),
      points: cell.trials.map(({ seed, fitness }) => ({ x: seed, y: fitness })),
    })),
  );
  return (
    <LineChart
      responsive
      aria-label={label}
      data={rows}
      margin={{ top: 8, right: 20 }}
      style={{ width: '100%', height: 260 }}
    >
      <CartesianGrid {...CHART.grid} />
      <XAxis {...CHART.xAxis} dataKey="x" padding={{ left: 8, right: 8 }} />
      <YAxis
        {...CHART.yAxis}
        width="auto"
        niceTicks="snap125"
        allowDecimals={false}
        tickFormatter={format.number}
      />
      <Tooltip
        {...CHART.tooltip}
        labelFormatter={(seed) => t('seed', { seed: Number(seed) })}
        formatter={(y) => format.number(Number(y))}
      />
      <Legend {...CHART.legend} iconType="plainline" iconSize={20} itemSorter={null} />
      {cells.map((cell, index) => (
        <Line
          key={keyOf(cell)}
          name={cellName(cell)}
          dataKey={`ys[${index}]`}
          strokeWidth={1.5}
          dot={rows.length <= MOST_DOTS && { r: 2.5, strokeWidth: 0, fill: seriesStyle(index).stroke }}
          isAnimationActive={false}
          {...seriesStyle(index)}
        />
      ))}
    </LineChart>
  );
}
