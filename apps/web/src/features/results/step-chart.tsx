import { type ReactElement, useMemo } from 'react';
import { CartesianGrid, Legend, Line, LineChart, ReferenceDot, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '../../i18n/use-format.ts';
import { CHART, seriesStyle } from '../../ui/chart-theme.ts';
import { type Curve, rowsOf } from './curves.ts';

/** When curves end this many times apart, the shorter would vanish on an even scale. */
const LOGARITHMIC_FROM = 20;

interface StepChartProps {
  label: string;
  curves: readonly Curve[];
  formatTick: (x: number) => string;
  /** Heads the tooltip. */
  nameX: (x: number) => string;
  height?: number;
}

/** Figures that fall or rise in steps as a search goes on. Each curve ends in a dot. */
export function StepChart({ label, curves, formatTick, nameX, height = 260 }: StepChartProps): ReactElement {
  const format = useFormat();
  const rows = useMemo(() => rowsOf(curves), [curves]);
  const ends = curves.map(({ points }) => points.at(-1));
  const lengths = ends.flatMap((end) => end?.x ?? []);
  const longest = Math.max(1, ...lengths);
  const isLogarithmic = longest > LOGARITHMIC_FROM * Math.max(1, Math.min(...lengths));
  const decades = Array.from({ length: Math.floor(Math.log10(longest)) + 1 }, (_, power) => 10 ** power);
  return (
    <LineChart
      responsive
      aria-label={label}
      data={rows}
      margin={{ top: 8, right: 20 }}
      style={{ width: '100%', height }}
    >
      <CartesianGrid {...CHART.grid} />
      <XAxis
        {...CHART.xAxis}
        type="number"
        dataKey="x"
        niceTicks="snap125"
        allowDecimals={false}
        tickFormatter={formatTick}
        {...(isLogarithmic && { scale: 'symlog', domain: [0, longest], ticks: [0, ...decades] })}
      />
      <YAxis {...CHART.yAxis} width="auto" niceTicks="snap125" tickFormatter={format.number} />
      <Tooltip
        {...CHART.tooltip}
        labelFormatter={(x) => nameX(Number(x))}
        formatter={(y) => format.number(Number(y))}
      />
      <Legend {...CHART.legend} iconType="plainline" iconSize={20} itemSorter={null} />
      {curves.map((curve, index) => (
        <Line
          key={curve.label}
          name={curve.label}
          dataKey={`ys[${index}]`}
          type="stepAfter"
          strokeWidth={2}
          dot={false}
          isAnimationActive={false}
          {...seriesStyle(index)}
        />
      ))}
      {ends.map(
        (end, index) =>
          end && (
            <ReferenceDot
              key={curves[index].label}
              {...end}
              r={3.5}
              fill={seriesStyle(index).stroke}
              stroke="var(--color-surface)"
            />
          ),
      )}
    </LineChart>
  );
}
