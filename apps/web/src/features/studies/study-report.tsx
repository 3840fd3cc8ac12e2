import { useTranslations } from 'next-intl';
import { type ReactElement, useState } from 'react';
import { type FragmentOf, graphql, readFragment } from '../../graphql/graphql.ts';
import { useFormat } from '../../i18n/use-format.ts';
import { Card } from '../../ui/card.tsx';
import { ProgressBar } from '../../ui/progress-bar.tsx';
import { Stat, Stats } from '../../ui/stats.tsx';
import { StepChart } from '../results/step-chart.tsx';
import { isUnderWay } from '../runs/run-name.ts';
import { FinalFitnessChart } from './final-fitness-chart.tsx';
import { bestCells, keyOf, studyCellFragment, useCellName } from './study-cell.ts';
import { StudyTable } from './study-table.tsx';

export const studyReportFragment = graphql(
  `
    fragment StudyReport on StudyReport {
      optimum
      optimumProven
      completedTrials
      totalTrials
      cells {
        ...StudyCellFigures
      }
    }
  `,
  [studyCellFragment],
);

interface StudyReportProps {
  /** Null until the first solve has ended. */
  report: FragmentOf<typeof studyReportFragment> | null;
  state: string;
}

/** The paper's table and its two plots, filling in as the study goes on. */
export function StudyReport({ report: masked, state }: StudyReportProps): ReactElement {
  const t = useTranslations('studies.report');
  const convergence = useTranslations('results.convergence');
  const format = useFormat();
  const cellName = useCellName();
  const [ticked, setTicked] = useState<string[]>();
  const report = readFragment(studyReportFragment, masked);
  const { cells = [], optimum = null, completedTrials: done = 0, totalTrials: total = 0 } = report ?? {};
  const best = bestCells(cells);
  const plottedKeys = ticked ?? best.map(keyOf);
  const plotted = cells.filter((cell) => plottedKeys.includes(keyOf(cell)));
  const isRunning = isUnderWay({ state });

  function headline(): string {
    if (!report) return t(state === 'QUEUED' ? 'queued' : 'beginning');
    if (isRunning) return t('running', { done, total });
    if (optimum === null) return t('noOptimum');
    return t(report.optimumProven ? 'proven' : 'unproven', { optimum });
  }

  return (
    <>
      <Card>
        <div className="flex flex-col gap-3">
          <div>
            <h2 className="font-semibold text-lg tabular-nums tracking-tight">{headline()}</h2>
            {!isRunning && done < total && <p className="text-muted">{t('stopped', { done, total })}</p>}
          </div>
          {best.length > 0 && (
            <Stats>
              {best.map((cell) => (
                <Stat
                  key={cell.algorithm}
                  label={cellName(cell)}
                  value={format.percent(cell.hitRate)}
                  note={t('hits', {
                    hits: cell.trials.filter(({ hit }) => hit).length,
                    trials: cell.trials.length,
                    time: format.duration(cell.meanSolveMs),
                  })}
                />
              ))}
            </Stats>
          )}
          {isRunning && <ProgressBar label={t('progress')} share={done / (total || 1)} />}
        </div>
      </Card>
      {cells.length > 0 && (
        <>
          <StudyTable cells={cells} plottedKeys={plottedKeys} onPlot={setTicked} />
          <div className="grid gap-4 lg:grid-cols-2">
            <Card title={t('byGeneration')} description={t('byGenerationHint')}>
              <StepChart
                label={t('byGeneration')}
                curves={plotted.map((cell) => ({
                  label: cellName(cell),
                  points: cell.curve.map(({ generation, fitness }) => ({ x: generation, y: fitness })),
                }))}
                formatTick={format.number}
                nameX={(generation) => convergence('atGeneration', { generation })}
              />
            </Card>
            <Card title={t('byRun')} description={t('byRunHint')}>
              <FinalFitnessChart label={t('byRun')} cells={plotted} />
            </Card>
          </div>
        </>
      )}
    </>
  );
}
