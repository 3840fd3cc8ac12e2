import { countSkids, evaluate, type SequenceProblem } from '@paintloop/model';
import { type Case, readCases, selected } from './cases.ts';
import { solveCold } from './cold/solve-cold.ts';
import { round } from './figures.ts';
import type { BenchOptions, Table } from './suite.ts';

type Day = Case<SequenceProblem>;

const LAPS = 10;

const spacingsOf = ({ rules }: SequenceProblem): number =>
  rules.filter(({ type }) => type === 'spacing').length;

export default async function days(options: BenchOptions): Promise<Table[]> {
  const all = selected(readCases<SequenceProblem>('renault-days.jsonl', options), options);
  return all.length > 0 ? [await realDays(all, options), await longDays(all, options)] : [];
}

async function realDays(all: Day[], options: BenchOptions): Promise<Table> {
  const timeLimitSeconds = options.quick ? 2 : 30;
  const rows: Table['rows'] = [];
  const sums = { known: 0, cost: 0, bound: 0 };
  for (const { name, known, problem } of all) {
    const { result, firstValidMs = Infinity } = await solveCold(problem, { timeLimitSeconds }, options, {
      isWatched: true,
    });
    const { status, cost = Infinity, lowerBound = 0, bestFoundMs } = result;
    sums.known += known;
    sums.cost += cost;
    sums.bound += lowerBound;
    rows.push([
      name,
      countSkids(problem.items),
      spacingsOf(problem),
      known,
      `${status} ${cost}`,
      lowerBound,
      round(firstValidMs),
      round(bestFoundMs),
    ]);
  }
  const below = `${sums.cost}, ${round(100 * (1 - sums.cost / sums.known))}% below`;
  rows.push(['In total', '', '', sums.known, below, sums.bound, '', '']);
  return {
    title: 'Renault production days',
    method:
      "From the ROADEF 2005 challenge, with each day's high-priority spacing rules and its paint batch limit, behind the " +
      `last cars of the day before. Seed 1, one thread, ${timeLimitSeconds} s, each in a fresh process. "Known" is what plain annealing reached.`,
    columns: ['Day', 'Cars', 'Spacings', 'Known', 'Result', 'Bound', 'Valid, ms', 'Best, ms'],
    rows,
  };
}

async function longDays(all: Day[], options: BenchOptions): Promise<Table> {
  const timeLimitSeconds = options.quick ? 3 : 60;
  const most = (measure: (problem: SequenceProblem) => number): Day =>
    all.reduce((found, day) => (measure(day.problem) > measure(found.problem) ? day : found));
  const rows: Table['rows'] = [];
  for (const day of new Set([most(({ items }) => countSkids(items)), most(spacingsOf)])) {
    const ring: SequenceProblem = { ...day.problem, line: { topology: 'ring' } };
    const { sequence: lap = [] } = (
      await solveCold(ring, { timeLimitSeconds: timeLimitSeconds / 2 }, options)
    ).result;
    const items = ring.items.map((item) => ({ ...item, skids: item.skids * LAPS }));
    const problem: SequenceProblem = { ...ring, items, line: { topology: 'open' } };
    const laps = evaluate(problem, new Array(LAPS).fill(lap).flat());
    if (laps.violations.length > 0)
      throw new Error(`No valid ring of ${day.name} was found to lay end to end.`);
    const {
      result,
      firstValidMs = Infinity,
      megabytes,
    } = await solveCold(problem, { timeLimitSeconds }, options, { isWatched: true });
    rows.push([
      day.name,
      countSkids(items),
      laps.cost,
      `${result.status} ${result.cost ?? ''}`,
      result.lowerBound ?? '',
      round(firstValidMs),
      round(megabytes),
    ]);
  }
  return {
    title: 'Days ten times as long',
    method:
      'The longest day and the one with most rules, with ten times the cars of each item, on an open line with nothing ' +
      'loaded. They are surely possible: the day itself is first solved as a ring, and ten laps of that are checked to ' +
      `be valid. The solver is not shown them. One thread, ${timeLimitSeconds} s.`,
    columns: ['Day', 'Cars', 'Ten laps', 'Result', 'Bound', 'Valid, ms', 'Peak MB'],
    rows,
  };
}
