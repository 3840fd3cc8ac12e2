import type { Run } from '../../platform/database/generated/client.ts';
import { changesSaved } from '../runs/result-columns.ts';

export const COUNTED_SELECTION = {
  ...{ skids: true, colourChanges: true, cost: true, enteredColourChanges: true },
  ...{ countedSkids: true, countedColourChanges: true, countedCost: true, countedEnteredChanges: true },
} as const;

export type CountedFigures = Record<
  'countedSkids' | 'countedColourChanges' | 'countedColourChangesSaved' | 'countedCost',
  number | null
>;

/** What a run adds to the totals, for those who sum runs themselves. */
export function countedFiguresOf(run: Pick<Run, keyof typeof COUNTED_SELECTION>): CountedFigures {
  const changes = run.countedColourChanges ?? run.colourChanges;
  const entered = run.countedEnteredChanges ?? run.enteredColourChanges;
  return {
    countedSkids: run.cost === null ? null : (run.countedSkids ?? run.skids),
    countedColourChanges: changes,
    countedColourChangesSaved: changesSaved(entered, changes),
    countedCost: run.countedCost ?? run.cost,
  };
}
