import { colourBlocks, type Result, type Status } from '@paintloop/model';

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

/** The share of `cost` that might still be saved. */
export function gapOf(cost: number, lowerBound: number): number {
  return cost > 0 ? Math.max(0, cost - lowerBound) / cost : 0;
}
