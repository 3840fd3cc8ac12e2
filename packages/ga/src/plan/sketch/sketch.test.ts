import { compileProblem, evaluate } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { Random } from '../../search/random.ts';
import { complete } from '../../search/task.ts';
import { groupsOf } from '../groups.ts';
import { instanceOf } from '../instance.ts';
import { blocksOf } from '../layout.ts';
import { plantedPlan } from '../testing/planted-plans.ts';
import { solveChecked } from '../testing/solve.ts';
import { TUNING } from '../tuning.ts';
import { Scale } from './scale.ts';
import { Sketch } from './sketch.ts';

const SHAPE = {
  skidsPerLap: 80,
  laps: 5,
  colours: 5,
  categories: 8,
  dueShare: 0.5,
  stockFactor: 1.2,
  fixtureChangeCost: 0.2,
  isLoaded: true,
  idleShare: 0.05,
};

describe('behind a loaded ring, with fixture changes priced', () => {
  it('a sketch alone keeps primer, rules, stocks and dates, and beats the schedule behind the order', () => {
    for (let seed = 0; seed < 2; seed++) {
      const { problem, known } = plantedPlan(seed, SHAPE);
      const instance = instanceOf(problem, compileProblem(problem));
      const [groups, random] = [groupsOf(instance), new Random(seed)];
      const rough = new Sketch(new Scale(instance, false), groups, random);
      complete(rough.run(TUNING.sketch.coarse, (work) => work / 1_200_000));
      const fine = new Sketch(new Scale(instance, true), groups, random, rough.result);
      complete(fine.run(TUNING.sketch.exact, (work) => work / 800_000));
      const found = evaluate(problem, blocksOf(instance, fine.result.layout));
      expect(found, problem.name).toMatchObject({ shortfall: 0, violations: [] });
      expect(found.cost, problem.name).toBeLessThan(known);
    }
  });

  it('a solve that ends at a time limit returns a plan that the evaluator accepts', async () => {
    const { problem } = plantedPlan(2, { ...SHAPE, laps: 2 });
    expect((await solveChecked(problem, { timeLimitSeconds: 0.5 })).status).toMatch(/^(feasible|optimal)$/);
  });
});
