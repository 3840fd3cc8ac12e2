const AXIS = {
  stroke: 'var(--color-border-strong)',
  tickLine: false,
  tick: { fill: 'var(--color-muted)', fontSize: 11 },
} as const;

/** Props that give a Recharts element the dashboard's look: `<XAxis {...CHART.xAxis} />`. */
export const CHART = {
  grid: { stroke: 'var(--color-border)', vertical: false },
  xAxis: { ...AXIS, minTickGap: 24 },
  yAxis: { ...AXIS, axisLine: false, width: 44 },
  tooltip: {
    isAnimationActive: false,
    cursor: { stroke: 'var(--color-border-strong)', fill: 'var(--color-sunken)' },
    contentStyle: {
      background: 'var(--color-surface)',
      border: '1px solid var(--color-border)',
      borderRadius: 8,
      boxShadow: 'var(--shadow-overlay)',
      fontSize: 12,
      padding: '6px 10px',
    },
    labelStyle: { fontWeight: 600 },
    itemStyle: { color: 'var(--color-ink)', padding: 0 },
  },
  legend: { iconSize: 10, wrapperStyle: { fontSize: 12 }, labelStyle: { color: 'var(--color-muted)' } },
} as const;

const DASHES = [undefined, '6 3', '2 3', '10 3 2 3', '12 4', '1 5'];

/** The colour and dash of a chart's nth line, which can be told apart without the colour. */
export function seriesStyle(index: number): { stroke: string; strokeDasharray?: string } {
  const series = index % DASHES.length;
  return { stroke: `var(--color-series-${series + 1})`, strokeDasharray: DASHES[series] };
}
