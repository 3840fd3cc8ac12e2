import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Legend, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '../../i18n/use-format.ts';
import { CHART } from '../../ui/chart-theme.ts';
import type { Period } from './report-range.ts';

interface PeriodChartProps {
  title: string;
  period: Period;
  totals: readonly { start: string }[];
  /** Side by side. A plan is grey beside what was done. */
  bars: { figure: string; name: string; isPlan?: boolean }[];
}

export function PeriodChart({ title, period, totals, bars }: PeriodChartProps): ReactElement {
  const t = useTranslations('home.savings');
  const format = useFormat();
  const isMonthly = period === 'MONTH';
  const tickOf = (day: string): string =>
    format.day(day, isMonthly ? { month: 'short' } : { day: 'numeric', month: 'short' });

  function labelOf(day: string): string {
    if (isMonthly) return format.day(day, { month: 'long', year: 'numeric' });
    return period === 'WEEK' ? t('weekOf', { day: format.day(day) }) : format.day(day);
  }

  return (
    <BarChart
      responsive
      width="100%"
      height="100%"
      data={totals}
      aria-label={title}
      barGap={0}
      margin={{ top: 8, right: 8 }}
    >
      <CartesianGrid {...CHART.grid} />
      <XAxis {...CHART.xAxis} dataKey="start" interval="equidistantPreserveEnd" tickFormatter={tickOf} />
      <YAxis {...CHART.yAxis} allowDecimals={false} tickFormatter={format.number} />
      <Tooltip
        {...CHART.tooltip}
        labelFormatter={(day) => labelOf(String(day))}
        formatter={(count) => format.number(Number(count))}
      />
      {bars.length > 1 && <Legend {...CHART.legend} />}
      {bars.map(({ figure, name, isPlan }) => (
        <Bar
          key={figure}
          dataKey={figure}
          name={name}
          fill={isPlan ? 'var(--color-border-strong)' : 'var(--color-series-1)'}
          radius={[3, 3, 0, 0]}
          maxBarSize={32}
          isAnimationActive={false}
        />
      ))}
    </BarChart>
  );
}
