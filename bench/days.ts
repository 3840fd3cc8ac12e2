import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { countSkids, evaluate, parseProblem, type SequenceProblem } from '@paintloop/model';
import { solveCold } from './cold/solve-cold.ts';
import { round, verdict } from './sequences/figures.ts';
import type { BenchOptions, Table } from './suite.ts';

interface Day {
  name: string;
  known: number;
  problem: SequenceProblem;
}

const VALID_WITHIN_MS = 3_000;
const SHARE_OF_KNOWN = 0.95;
const LONG = { times: 10, mostMegabytes: 500 };

const spacingsOf = ({ rules }: SequenceProblem): number =>
  rules.filter(({ type }) => type === 'spacing').length;

export default async function days(options: BenchOptions): Promise<Table[]> {
  if (!options.casesDir) {
    console.error('Without --cases, the Renault days are left out.');
    return [];
  }
  const all = readFileSync(join(options.casesDir, 'renault-days.jsonl'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map((day): Day => ({ ...day, problem: parseProblem(day.problem) }))
    .filter(({ name }) => new RegExp(options.only ?? '').test(name));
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
      verdict(cost <= known && firstValidMs <= VALID_WITHIN_MS),
    ]);
  }
  const below = `${sums.cost}, ${round(100 * (1 - sums.cost / sums.known))}% below`;
  rows.push([
    'In total',
    '',
    '',
    sums.known,
    below,
    sums.bound,
    '',
    '',
    verdict(sums.cost <= SHARE_OF_KNOWN * sums.known),
  ]);
  return {
    title: 'Renault production days',
    method:
      "From the ROADEF 2005 challenge, with each day's high-priority spacing rules and its paint batch limit, behind the " +
      `last cars of the day before. Seed 1, one thread, ${timeLimitSeconds} s, each in a fresh process. "Known" is what plain annealing ` +
      'reached. The targets: valid within 3 s, no dearer than known, and 5% below it in total.',
    columns: ['Day', 'Cars', 'Spacings', 'Known', 'Result', 'Bound', 'Valid, ms', 'Best, ms', 'Target'],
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
    const items = ring.items.map((item) => ({ ...item, skids: item.skids * LONG.times }));
    const problem: SequenceProblem = { ...ring, items, line: { topology: 'open' } };
    const laps = evaluate(problem, new Array(LONG.times).fill(lap).flat());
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
      verdict(result.sequence !== undefined && megabytes < LONG.mostMegabytes),
    ]);
  }
  return {
    title: 'Days ten times as long',
    method:
      'The longest day and the one with most rules, with ten times the cars of each item, on an open line with nothing ' +
      'loaded. They are surely possible: the day itself is first solved as a ring, and ten laps of that are checked to ' +
      `be valid. The solver is not shown them. One thread, ${timeLimitSeconds} s; the target is a valid sequence, under 500 MB.`,
    columns: ['Day', 'Cars', 'Ten laps', 'Result', 'Bound', 'Valid, ms', 'Peak MB', 'Target'],
    rows,
  };
}
