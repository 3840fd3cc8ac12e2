import type { PlanProblem, Result } from '@paintloop/model';
import type { Measurement } from '../cold/measure.ts';
import { solveCold } from '../cold/solve-cold.ts';
import type { BenchOptions, Table } from '../suite.ts';

/** One solve, and what it is to achieve beside leaving nothing short. */
export interface Row {
  name: string;
  problem: PlanProblem;
  seconds: number;
  seed?: number;
  target?: { text: string; isMet(run: Measurement): boolean };
}

/** The share of its time that a solve gets in a quick run. */
const QUICK_SHARE = 0.05;

export function isSelected(name: string, { only }: BenchOptions): boolean {
  return only === undefined || new RegExp(only, 'i').test(name);
}

export function solveRow(
  { problem, seconds, seed = 1 }: Omit<Row, 'name'>,
  options: BenchOptions,
): Promise<Measurement> {
  const timeLimitSeconds = seconds * (options.quick ? QUICK_SHARE : 1);
  return solveCold(problem, { seed, timeLimitSeconds }, options, { isWatched: true });
}

export function verdict(text: string, isMet: boolean): string {
  return `${text}: ${isMet ? 'met' : 'MISSED'}`;
}

export async function tableOf(
  title: string,
  method: string,
  rows: Row[],
  options: BenchOptions,
): Promise<Table> {
  const cells: Table['rows'] = [];
  for (const row of rows.filter(({ name }) => isSelected(name, options))) {
    const run = await solveRow(row, options);
    const { result, nothingShortMs, longestSilenceMs, megabytes } = run;
    const { shortfall, colourChanges, fixtureChanges, cost } = result;
    const rounded = [nothingShortMs, longestSilenceMs, megabytes].map((value) => value && Math.round(value));
    const target = row.target && verdict(row.target.text, shortfall === 0 && row.target.isMet(run));
    cells.push(
      [
        row.name,
        shortfall,
        colourChanges,
        fixtureChanges,
        result.sequence?.length,
        cost,
        boundOverCost(result),
        ...rounded,
        target,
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
    'Bound / cost',
    'Nothing short (ms)',
    'Longest gap (ms)',
    'MB',
    'Target',
  ];
  return { title, method, columns, rows: cells };
}

function boundOverCost({ lowerBound = 0, cost, shortfall }: Result): string | undefined {
  return shortfall || !cost ? undefined : (lowerBound / cost).toFixed(2);
}
