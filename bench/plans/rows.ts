import type { PlanProblem, Result } from '@paintloop/model';
import { selected } from '../cases.ts';
import type { Measurement } from '../cold/measure.ts';
import { solveCold } from '../cold/solve-cold.ts';
import type { BenchOptions, Table } from '../suite.ts';

/** One solve. */
export interface Row {
  name: string;
  problem: PlanProblem;
  seconds: number;
  seed?: number;
  /** The cost of a published or planted plan. */
  known?: number;
}

/** The share of its time that a solve gets in a quick run. */
const QUICK_SHARE = 0.05;

export function solveRow(
  { problem, seconds, seed = 1 }: Omit<Row, 'name'>,
  options: BenchOptions,
): Promise<Measurement> {
  const timeLimitSeconds = seconds * (options.quick ? QUICK_SHARE : 1);
  return solveCold(problem, { seed, timeLimitSeconds }, options, { isWatched: true });
}

export async function tableOf(
  title: string,
  method: string,
  rows: Row[],
  options: BenchOptions,
): Promise<Table> {
  const cells: Table['rows'] = [];
  for (const row of selected(rows, options)) {
    const { result, nothingShortMs, longestSilenceMs, megabytes } = await solveRow(row, options);
    const { shortfall, colourChanges, fixtureChanges, cost } = result;
    const rounded = [nothingShortMs, longestSilenceMs, megabytes].map((value) => value && Math.round(value));
    cells.push(
      [
        row.name,
        shortfall,
        colourChanges,
        fixtureChanges,
        result.sequence?.length,
        cost,
        row.known,
        boundOverCost(result),
        ...rounded,
      ].map((cell) => cell ?? '-'),
    );
  }
  const columns = [
    'Order',
    'Short',
    'Colour changes',
    'Fixture changes',
    'Blocks',
    'Cost',
    'Known',
    'Bound / cost',
    'Nothing short (ms)',
    'Longest gap (ms)',
    'MB',
  ];
  return { title, method, columns, rows: cells };
}

function boundOverCost({ lowerBound = 0, cost, shortfall }: Result): string | undefined {
  return shortfall || !cost ? undefined : (lowerBound / cost).toFixed(2);
}
