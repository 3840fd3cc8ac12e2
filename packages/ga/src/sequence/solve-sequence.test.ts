import { checkResult, type Progress } from '@paintloop/model';
import { describe, expect, test } from 'vitest';
import { Random } from '../search/random.ts';
import { item, untimed } from '../testing/fixtures.ts';
import { SHAPES, scatteredCities, sequenceProblem, shapedProblem } from './testing/generate.ts';
import { paperProblem, provenCases, solveWith } from './testing/solve.ts';

describe('known optima', () => {
  test.each([
    [64, 5],
    [93, 7],
    [293, 10],
  ] as const)('paper-%i is proven at %i for every seed and order of items', async (skids, cost) => {
    const problem = paperProblem(skids);
    for (let seed = 0; seed < 30; seed++) {
      const result = await solveWith(problem, { seed, generations: 50 });
      expect(result).toMatchObject({ status: 'optimal', cost, lowerBound: cost, stoppedBy: 'proof' });
      expect(checkResult(problem, result)).toEqual([]);
      new Random(seed).shuffle(problem.items);
    }
  });

  // The benchmark runs them all; here one of each slow family is enough.
  test.each(provenCases().filter(({ name }) => !/^(costs-[^1]|large-1)/.test(name)))(
    '$name',
    { timeout: 120_000 },
    async ({ problem, optimum }) => {
      const result = await solveWith(problem, { generations: 500 });
      expect(result).toMatchObject(
        optimum === null ? { status: 'infeasible' } : { status: 'optimal', cost: optimum },
      );
      expect(result.conflict?.code).not.toBe('conflictNotMinimal');
      expect(checkResult(problem, result)).toEqual([]);
    },
  );
});

describe('edge cases', () => {
  const noTwoReds = { on: 'colour', type: 'notFollowedBy', from: ['Red'], to: ['Red'] } as const;
  const loaded = [0, 1].map((index) => ({ item: index, skids: 2 }));
  const costs = (cost) => ({ default: cost });
  const three = [item('A', 'Red', 2), item('A', 'Blue', 2), item('A', 'Green')];

  test.each([
    ['a ring of one skid has no neighbours', { items: [item('A', 'Red')], rules: [noTwoReds] }, 0],
    ['one colour', { items: [item('A', 'Red', 3), item('B', 'Red', 4)] }, 0],
    ['zero costs', { items: three, changeover: costs(0) }, 0],
    ['fractional costs', { items: three, changeover: costs(0.1) }, 0.3],
    ['costs with no common unit', { items: three, changeover: costs(1 / 3) }, 1],
    ['the largest costs', { items: three, changeover: costs(1e9) }, 3e9],
    ['a wholly frozen order', { items: three.slice(0, 2), frozen: loaded }, 2],
  ])('%s', async (_, input: any, cost) => {
    const result = await solveWith(sequenceProblem(input), { generations: 10 });
    expect(result).toMatchObject({ status: 'optimal', cost, lowerBound: cost });
  });

  test('a long sum of large fractional costs is still proven', async () => {
    const problem = sequenceProblem({
      items: [item('A', 'Red', 5000), item('A', 'Blue', 5000)],
      rules: [{ on: 'colour', type: 'maxRun', limit: 1 }],
      changeover: costs(123456.7),
    });
    const result = await solveWith(problem, { generations: 1 });
    expect(result).toMatchObject({ status: 'optimal', colourChanges: 10_000, lowerBound: result.cost });
  });

  test('goes back to a colour when that is cheaper than the direct change, and says so', async () => {
    const cheap = ['Blue', 'Green'].flatMap((colour) => [
      { from: 'Red', to: colour, cost: 1 },
      { from: colour, to: 'Red', cost: 1 },
    ]);
    const problem = sequenceProblem({ items: three, changeover: { default: 9, costs: cheap } });
    expect(await solveWith(problem, { generations: 10 })).toMatchObject({
      status: 'optimal',
      cost: 4,
      revisitedColours: [{ colour: 'Red', visits: 2 }],
    });
  });

  test.each([
    ['no rules', { colourBans: 0 }],
    ['rules and both kinds of run limit', { colourBans: 0.01, colourRun: 40, categoryRun: 15 }],
  ])('finds a valid sequence at the size limits, with %s', { timeout: 120_000 }, async (_, rules) => {
    const shape = { items: 5000, colours: 500, categories: 2000, skids: 38, categoryBans: 0, ...rules };
    const problem = shapedProblem(1, shape);
    const result = await solveWith(problem, { generations: 0 });
    expect(result.sequence).toBeDefined();
    expect(checkResult(problem, result)).toEqual([]);
  });
});

describe('limits', () => {
  const hard = scatteredCities(1, 150);

  test('a generation limit ends the search, and the gap is reported', async () => {
    const result = await solveWith(hard, { generations: 3 }, { parts: { proof: false } });
    expect(result).toMatchObject({ status: 'feasible', generations: 3, stoppedBy: 'generationLimit' });
    expect(result.gap).toBeCloseTo(1 - result.lowerBound! / result.cost!);
  });

  test('a time limit ends the search', async () => {
    expect(await solveWith(hard, { timeLimitSeconds: 0.05 })).toMatchObject({
      status: 'feasible',
      stoppedBy: 'timeLimit',
    });
  });

  test('a cancel while HiGHS is at work returns the best so far; progress only ever improves', async () => {
    const { lowerBound: cheapBound } = await solveWith(hard, { generations: 0 }, { parts: { proof: false } });
    const cancel = new AbortController();
    const reports: Progress[] = [];
    const onProgress = (progress) => {
      reports.push(progress);
      if (progress.lowerBound > cheapBound!) cancel.abort();
    };
    const result = await solveWith(hard, { timeLimitSeconds: 600 }, { signal: cancel.signal, onProgress });
    expect(result).toMatchObject({ status: 'feasible', stoppedBy: 'cancel', cost: reports.at(-1)!.cost });
    expect(checkResult(hard, result)).toEqual([]);
    const costs = reports.map(({ cost }) => cost ?? Number.MAX_VALUE);
    const bounds = reports.map(({ lowerBound }) => lowerBound);
    expect(costs).toEqual(costs.toSorted((a, b) => b - a));
    expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  });
});

describe('the same seed, generation limit and thread count give the same result', () => {
  test('when HiGHS finds the answer', async () => {
    const problem = shapedProblem(2, SHAPES.costs);
    const first = await solveWith(problem, { seed: 7, generations: 5 });
    const bred = await solveWith(problem, { seed: 7, generations: 5 }, { parts: { proof: false } });
    expect(first.cost).toBeLessThan(bred.cost!);
    expect(untimed(await solveWith(problem, { seed: 7, generations: 5 }))).toEqual(untimed(first));
  });

  test('on islands', async () => {
    const problem = scatteredCities(1, 300);
    const solve = (threads) =>
      solveWith(problem, { seed: 5, generations: 1000, population: 2, threads }, { parts: { proof: false } });
    const first = await solve(3);
    expect(untimed(await solve(3))).toEqual(untimed(first));
    expect(first.cost).toBeLessThan((await solve(1)).cost!);
  }, 120_000);
});
