import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from 'recharts';
import { useFormat } from '../../i18n/use-format.ts';
import { CHART } from '../../ui/chart-theme.ts';
import type { Period } from './report-range.ts';

interface SavingsChartProps {
  period: Period;
  totals: readonly { start: string; colourChangesSaved: number }[];
}

export function SavingsChart({ period, totals }: SavingsChartProps): ReactElement {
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
      aria-label={t('title')}
      margin={{ top: 8, right: 8 }}
    >
      <CartesianGrid {...CHART.grid} />
      <XAxis {...CHART.xAxis} dataKey="start" interval="equidistantPreserveEnd" tickFormatter={tickOf} />
      <YAxis {...CHART.yAxis} allowDecimals={false} tickFormatter={format.number} />
      <Tooltip
        {...CHART.tooltip}
        labelFormatter={(day) => labelOf(String(day))}
        formatter={(saved) => format.number(Number(saved))}
      />
      <Bar
        dataKey="colourChangesSaved"
        name={t('saved')}
        fill="var(--color-series-1)"
        radius={[3, 3, 0, 0]}
        maxBarSize={32}
        isAnimationActive={false}
      />
    </BarChart>
  );
}
