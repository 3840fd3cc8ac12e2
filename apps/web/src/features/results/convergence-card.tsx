import { ChartSpline } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactElement } from 'react';
import { useFormat } from '../../i18n/use-format.ts';
import { Card } from '../../ui/card.tsx';
import { Segmented } from '../../ui/segmented.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { useSearchParam } from '../../ui/use-search-param.ts';
import { AXES, type Axis, bestSoFar, type Curve, curveOf, type HistoryPoint } from './curves.ts';
import { StepChart } from './step-chart.tsx';

interface CurvesCardProps {
  description: string;
  curvesAlong: (axis: Axis) => Curve[];
  height?: number;
}

/** Curves of searches, along time or along generations as the reader chooses. */
export function CurvesCard({ description, curvesAlong, height }: CurvesCardProps): ReactElement {
  const t = useTranslations('results.convergence');
  const format = useFormat();
  const [axis, setAxis] = useSearchParam<Axis>('axis', 'elapsedMs', AXES);
  const curves = curvesAlong(axis).filter(({ points }) => points.length > 0);
  return (
    <Card
      title={t('title')}
      description={description}
      actions={
        <Segmented
          label={t('axis')}
          value={axis}
          onChange={setAxis}
          options={AXES.map((value) => ({ value, label: t(value) }))}
        />
      }
    >
      {curves.length === 0 ? (
        <EmptyState icon={ChartSpline} title={t('empty')} />
      ) : (
        <StepChart
          label={t('title')}
          curves={curves}
          height={height}
          formatTick={axis === 'elapsedMs' ? format.duration : format.number}
          nameX={(x) => (axis === 'elapsedMs' ? format.duration(x) : t('atGeneration', { generation: x }))}
        />
      )}
    </Card>
  );
}

/** One run's best cost coming down to meet its lower bound. */
export function ConvergenceCard({
  history,
  height,
}: {
  history: readonly HistoryPoint[];
  height?: number;
}): ReactElement {
  const t = useTranslations('results.convergence');
  const best = t(history.some(({ fitness }) => fitness != null) ? 'fitness' : 'best');
  return (
    <CurvesCard
      description={t('description')}
      height={height}
      curvesAlong={(axis) => [
        curveOf(best, history, axis, bestSoFar(history)),
        curveOf(t('bound'), history, axis, ({ lowerBound }) => lowerBound || undefined),
      ]}
    />
  );
}
