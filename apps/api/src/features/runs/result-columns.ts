import {
  colourBlocks,
  enteredColourChangesOf,
  outcomeOf,
  type Problem,
  type Result,
  type Status,
} from '@paintloop/model';

export interface PartColumns {
  waitingParts: number;
  lateParts: number;
  enteredColourChanges: number;
}

interface ResultColumns {
  status: Uppercase<Status>;
  cost: number | null;
  colourChanges: number | null;
  lowerBound: number | null;
  shortfall: number | null;
  fixtureChanges: number | null;
  solveMs: number;
  colourOrder: string[];
}

/** The figures of a result that are kept as columns, for reports to filter and sum. */
export function resultColumns(result: Result): ResultColumns {
  return {
    status: result.status.toUpperCase() as Uppercase<Status>,
    cost: result.cost ?? null,
    colourChanges: result.colourChanges ?? null,
    lowerBound: result.lowerBound ?? null,
    shortfall: result.shortfall ?? null,
    fixtureChanges: result.fixtureChanges ?? null,
    solveMs: result.solveMs,
    colourOrder: colourBlocks(result.sequence ?? []).map(({ colour }) => colour),
  };
}

/** The columns that take the problem to work out. Only a valid plan has them. */
export function partColumns(problem: Problem, { sequence }: Result): PartColumns | undefined {
  if (problem.kind !== 'plan' || !sequence) return undefined;
  const { waiting, late } = outcomeOf(problem, sequence).totals;
  return {
    waitingParts: waiting,
    lateParts: late,
    enteredColourChanges: enteredColourChangesOf(problem, sequence),
  };
}

/** The unpainted parts that were due within the plan. */
export function shortPartsOf({
  shortfall,
  waitingParts,
}: Pick<ResultColumns & PartColumns, 'shortfall' | 'waitingParts'>): number | null {
  return shortfall === null ? null : shortfall - waitingParts;
}

export function changesSaved(entered: number | null, changes: number | null): number | null {
  return entered === null || changes === null ? null : entered - changes;
}

/** The share of `cost` that might still be saved. Only a valid answer with nothing short has one. */
export function gapOf(
  { cost, shortfall }: { cost?: number | null; shortfall?: number | null },
  lowerBound: number | null,
): number | undefined {
  if (cost == null || lowerBound === null || shortfall) return undefined;
  return cost > 0 ? Math.max(0, cost - lowerBound) / cost : 0;
}
