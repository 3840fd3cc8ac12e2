import { counted, type StudyReport } from '@paintloop/model';
import { inColumns } from './columns.ts';
import { duration } from './duration.ts';

export function studyText({
  optimum,
  optimumProven,
  completedTrials,
  totalTrials,
  cells,
}: StudyReport): string {
  const hit =
    optimum === undefined
      ? 'No valid sequence is known, so nothing counts as a hit.'
      : `A hit is a valid sequence at a cost of ${optimum}${optimumProven ? ', the proven optimum' : ''}.`;
  const table = inColumns([
    [
      'Population',
      'Generations',
      'Runs',
      'Hits',
      'Best',
      'Worst',
      'Mean',
      'Std dev',
      'Mean time',
      'Algorithm',
    ],
    ...cells.map((cell) => [
      String(cell.population ?? 'default'),
      String(cell.generations ?? 'default'),
      String(cell.trials.length),
      `${Math.round(cell.hitRate * 100)}%`,
      String(cell.best),
      String(cell.worst),
      cell.mean.toFixed(2),
      cell.standardDeviation.toFixed(2),
      duration(cell.meanSolveMs),
      cell.algorithm,
    ]),
  ]);
  return [`${completedTrials} of ${counted(totalTrials, 'run')}. ${hit}`, '', ...table].join('\n');
}
