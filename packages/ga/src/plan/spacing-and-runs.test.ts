import { compileProblem, evaluate, type PlanProblem, replan, sliceBlocks } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { Random } from '../search/random.ts';
import { instanceOf } from './instance.ts';
import { blocksOf, emptyLayout } from './layout.ts';
import { mended } from './mend.ts';
import { planOf, randomPlan, withFarRules } from './testing/random-plans.ts';
import { plant, solveChecked } from './testing/solve.ts';

const SHAPE = {
  skidsPerLap: 24,
  laps: 5,
  partsPerSkid: 4,
  items: 10,
  colours: 3,
  categories: 4,
  fullness: 0.5,
};
const spacedPlan = (seed: number) => withFarRules(randomPlan(seed, SHAPE), seed, 8);
const COLOUR_RUNS = { on: 'colour', type: 'minRun', limit: 10 };

describe('the real order with colour runs of at least ten', () => {
  const withRule = (rule: object) => planOf({ ...plant, rules: [...plant.rules, COLOUR_RUNS, rule] });
  const bumpers = { on: 'category', type: 'spacing', values: ['Front bumper A'], limit: 1, window: 3 };

  it.each([
    bumpers,
    { on: 'colour', type: 'spacing', values: ['Ruby red'], limit: 20, window: 80 },
    { on: 'category', type: 'minRun', limit: 3 },
  ])('has nothing short under a $type rule on a $on', async (rule) => {
    expect((await solveChecked(withRule(rule), { generations: 12, target: 60 })).shortfall).toBe(0);
  });

  it('takes in a rush order when it is frozen three skids into a run, and changes little', async () => {
    const problem = withRule(bumpers);
    const { sequence } = await solveChecked(problem, { generations: 12, target: 60 });
    const primer = sequence!.findIndex(
      (block, index) => index > 200 && 'fill' in block && block.fill === 'primer',
    );
    const loadedSkids = sequence!.slice(0, primer + 1).reduce((skids, block) => skids + block.skids, 3);
    const rush = { category: 'Sill A', colour: 'Green', parts: 30 };
    const next = replan(
      { problem, sequence: sequence! },
      { loadedSkids, problem: { ...problem, items: [...problem.items, rush] }, changeLittle: true },
    );
    const result = await solveChecked(next.problem as PlanProblem, { generations: 1 }, next);
    expect(result.shortfall).toBe(0);
  });
});

describe('a plan with spacing rules and shortest runs', () => {
  it('is made valid from any layout, and a valid one is left as it is', () => {
    for (let seed = 0; seed < 300; seed++) {
      const problem = spacedPlan(seed);
      const instance = instanceOf(problem, compileProblem(problem));
      const random = new Random(seed);
      const wanted = emptyLayout(instance);
      for (let position = 0; position < instance.length; position += 1 + random.below(5))
        wanted.item.fill((random.below(problem.items.length + 2) % (problem.items.length + 1)) - 1, position);
      wanted.load.fill(1);
      const layout = mended(instance, wanted);
      expect(evaluate(problem, blocksOf(instance, layout)).violations, problem.name).toEqual([]);
      expect(mended(instance, layout), problem.name).toEqual(layout);
    }
  });

  it('is valid wherever it is frozen, with or without the earlier plan', async () => {
    for (let seed = 0; seed < 10; seed++) {
      const problem = spacedPlan(seed);
      const { sequence } = await solveChecked(problem, { seed, generations: 1 });
      for (const skids of [3, 7, 12]) {
        const frozen = sliceBlocks(sequence!, 0, skids);
        const options = skids === 7 ? { startFrom: sequence } : {};
        const result = await solveChecked({ ...problem, frozen }, { seed, generations: 1 }, options);
        expect(result.sequence, problem.name).toBeDefined();
      }
    }
  });
});

describe('frozen skids that end in a short run', () => {
  const red = { item: 0, load: 1 };
  const planWith = (fields: object, skidsPerLap = 100) =>
    planOf({
      line: { skidsPerLap, laps: 1, partsPerSkid: 6 },
      items: [
        { category: 'Sill', colour: 'Red', parts: 7 },
        { category: 'Grille', colour: 'Blue', parts: 10 },
      ],
      rules: [{ on: 'colour', type: 'minRun', limit: 3 }],
      frozen: [
        { ...red, skids: 3 },
        { item: 1, skids: 3, load: 1 },
        { ...red, skids: 1 },
      ],
      ...fields,
    });

  it('have it finished with light skids, even by a solve that is given no time', async () => {
    const { status, sequence } = await solveChecked(planWith({}), {}, { signal: AbortSignal.abort() });
    expect(status).toBe('feasible');
    expect(sequence![2]).toMatchObject({ ...red, skids: 3 });
    expect((await solveChecked(planWith({}), { generations: 3 })).shortfall).toBe(0);
  });

  it('make a plan infeasible when counting or trying shows no way to finish it, and otherwise unknown', async () => {
    const shortest = { on: 'colour', type: 'minRun', limit: 3 };
    const idle = { on: 'colour', type: 'maxRun', limit: 50 };
    const spacing = { on: 'category', type: 'spacing', values: ['Sill'], limit: 5, window: 1_000 };
    const counted = await solveChecked(planWith({ rules: [shortest, idle, spacing] }), {});
    expect(counted).toMatchObject({
      status: 'infeasible',
      conflict: { code: 'frozenConflict', rules: [0, 2] },
    });
    expect(counted.conflict!.message).toContain('a run of Red that needs 2 more skids');
    const fixtures = [{ category: 'Sill', stock: 5 }];
    const tried = await solveChecked(planWith({ rules: [idle, shortest], fixtures }, 10), {});
    expect(tried).toMatchObject({ status: 'infeasible', conflict: { code: 'frozenConflict', rules: [1] } });
    const open = await solveChecked(planWith({ fixtures }), {});
    expect(open).toMatchObject({ status: 'unknown', closest: { violations: [{ code: 'runTooShort' }] } });
  });

  it('have their conflict narrowed down only until the time limit', async () => {
    const rules = [
      { on: 'colour', type: 'maxRun', limit: 50 },
      { on: 'colour', type: 'minRun', limit: 3 },
    ];
    const problem = planWith({ rules, fixtures: [{ category: 'Sill', stock: 5 }] }, 10);
    const { conflict } = await solveChecked(problem, { timeLimitSeconds: 1e-9 });
    expect(conflict).toMatchObject({ code: 'conflictNotMinimal', rules: [0, 1] });
  });
});
