import { compileProblem, evaluate, weightedShortfallOf } from '@paintloop/model';
import { describe, expect, it } from 'vitest';
import { Random } from '../../search/random.ts';
import { groupsOf } from '../groups.ts';
import { instanceOf } from '../instance.ts';
import { blocksOf, emptyLayout, scoreOf } from '../layout.ts';
import { randomPlan, withFarRules } from '../testing/random-plans.ts';
import { Board } from './board.ts';
import { MOVE_KINDS, Moves } from './moves.ts';

const SHAPE = {
  skidsPerLap: 20,
  laps: 5,
  partsPerSkid: 4,
  items: 10,
  colours: 3,
  categories: 4,
  fullness: 0.7,
};

describe('the board', () => {
  it('stays valid under every kind of move, and its running totals match a recount', () => {
    const kept = MOVE_KINDS.map(() => 0);
    for (let seed = 0; seed < 200; seed++) {
      const plain = randomPlan(seed, SHAPE);
      const problem = seed % 2 ? plain : withFarRules(plain, seed, 6);
      const instance = instanceOf(problem, compileProblem(problem));
      const layout = emptyLayout(instance);
      const start = scoreOf(instance, layout);
      const random = new Random(seed);
      const board = new Board(instance, layout);
      const moves = new Moves(board, groupsOf(instance), random);
      board.price.fill(2);
      moves.short.push(...groupsOf(instance).items);
      for (let move = 1; move <= 1_500; move++) {
        const kind = random.below(MOVE_KINDS.length);
        moves.propose(kind);
        if (board.settle(4)) kept[kind]++;
        if (move % 300 > 0) continue;
        board.copyTo(layout);
        const found = evaluate(problem, blocksOf(instance, layout));
        const { shortfall, fixtureChanges, changeoverCost, timingCost } = board.total;
        expect(found.violations, problem.name).toEqual([]);
        expect(weightedShortfallOf(found), problem.name).toBeCloseTo(start.shortfall + shortfall);
        expect(found.fixtureChanges, problem.name).toBe(start.fixtureChanges + fixtureChanges);
        const counted = start.cost + changeoverCost + timingCost + problem.fixtureChangeCost * fixtureChanges;
        // Room to spare pays for its timing on the board, and not in the plan.
        if (instance.hasTiming && board.lack.some((parts) => parts < 0))
          expect(found.cost).toBeLessThan(counted + 1e-6);
        else expect(found.cost, problem.name).toBeCloseTo(counted);
      }
    }
    expect(Math.min(...kept)).toBeGreaterThan(100);
  });
});
