import {
  type Problem,
  parseProblem,
  type Rule,
  type SequenceProblem,
  type SettingsInput,
} from '@paintloop/model';
import { type Shape, scatteredCities, shapedProblem } from '../packages/ga/src/sequence/testing/generate.ts';
import { solveCold } from './cold/solve-cold.ts';
import { median, round } from './figures.ts';
import type { BenchOptions, Table } from './suite.ts';

const LARGEST: Shape = {
  items: 5000,
  colours: 500,
  categories: 2000,
  skids: 38,
  colourBans: 0,
  categoryBans: 0,
};
const RULES = { colourBans: 0.1, categoryBans: 0.05, costs: true };
const RUNS = { colourRun: 10, categoryRun: 3, costs: true };

const largest = (shape: Partial<Shape>): SequenceProblem => shapedProblem(1, { ...LARGEST, ...shape });

function impossible(problem: SequenceProblem): Problem {
  return {
    ...problem,
    rules: [...problem.rules, { on: 'colour', type: 'onlyAfter', from: ['Absent'], to: ['C1'] }],
  };
}

/** Each rule counts every so many categories, and takes up about a quarter of its room. */
function spaced(problem: SequenceProblem, count: number, window: number): SequenceProblem {
  const categories = [...new Set(problem.items.map(({ category }) => category))];
  const rules = Array.from({ length: count }, (_, rule): Rule => {
    const values = categories.filter((_, index) => (index + rule) % (10 + rule) === 0);
    return { on: 'category', type: 'spacing', values, limit: Math.ceil((4 * window) / (10 + rule)), window };
  });
  return { ...problem, rules: [...problem.rules, ...rules, { on: 'colour', type: 'minRun', limit: 5 }] };
}

function asPlan({ items, rules, changeover }: SequenceProblem): Problem {
  return parseProblem({
    kind: 'plan',
    line: { skidsPerLap: 2000, laps: 50, partsPerSkid: 4, primerSkids: 1 },
    items: items.map(({ skids, ...item }) => ({ ...item, parts: 3 * skids })),
    fixtures: [...new Set(items.map(({ category }) => category))].map((category) => ({
      category,
      stock: 60,
    })),
    rules,
    changeover,
  });
}

const CASES: [name: string, make: () => Problem, settings?: SettingsInput][] = [
  ['No rules', () => largest({})],
  ['2,500 rules and costs', () => largest(RULES)],
  ['Both run limits and costs', () => largest(RUNS)],
  ['Rules that list 2 million names', () => largest({ colourBans: 0.5, categoryBans: 0.5 })],
  ['Impossible, with 2,500 rules', () => impossible(largest(RULES))],
  ['4 spacings, a shortest run and costs', () => spaced(largest({ costs: true }), 4, 30)],
  ['200 spacings over 1,000 skids', () => spaced(largest({}), 200, 1000)],
  ['1,190 items, 2 threads', () => largest({ ...RULES, items: 1190, skids: 160 }), { threads: 2 }],
  ['500 cities, with HiGHS at work', () => scatteredCities(1, 500)],
  [
    '`paper`, 3,500 items of one skid',
    () => largest({ ...RULES, items: 3500, skids: 1 }),
    { algorithm: 'paper' },
  ],
  ['A plan with 2,500 rules, 2 threads', () => asPlan(largest(RULES)), { threads: 2 }],
  ['A plan with both run limits', () => asPlan(largest(RUNS))],
];

export default async function limits(options: BenchOptions): Promise<Table[]> {
  const [timeLimitSeconds, cancelTimes] = options.quick
    ? [1, [200]]
    : [5, [0, 50, 100, 200, 300, 450, 700, 1500, 3000]];
  const rows: Table['rows'] = [];
  for (const [name, make, given] of CASES) {
    const problem = make();
    const settings = { ...given, timeLimitSeconds };
    const { result, megabytes } = await solveCold(problem, settings, options);
    const lags: number[] = [];
    for (const cancelAfterMs of cancelTimes) {
      const { ms } = await solveCold(problem, settings, options, { cancelAfterMs, isWatched: true });
      if (ms > cancelAfterMs) lags.push(ms - cancelAfterMs);
    }
    const { status, cost, lowerBound, solveMs } = result;
    rows.push([
      name,
      `${status} ${cost ?? ''}`,
      lowerBound ?? '',
      round(solveMs),
      round(megabytes),
      round(median(lags) ?? 0),
      round(Math.max(0, ...lags)),
    ]);
  }
  return [
    {
      title: 'The largest orders, and how soon a cancel ends them',
      method:
        `5,000 items on 97,000 to 100,000 skids, with 500 colours and up to 2,000 categories, unless the row says otherwise. ` +
        `Each is solved for ${timeLimitSeconds} s, and then cancelled after ${cancelTimes.join(', ')} ms, every time in a ` +
        `fresh process. The lag runs from when the cancel was due to the result.`,
      columns: ['Order', 'Result', 'Bound', 'ms', 'Peak MB', 'Median lag, ms', 'Worst lag, ms'],
      rows,
    },
  ];
}
