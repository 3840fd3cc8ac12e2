import { compileProblem, evaluate } from '@paintloop/model';
import { expect, test } from 'vitest';
import { Random } from '../../search/random.ts';
import { complete } from '../../search/task.ts';
import { toSequence } from '../../sequence/arrange/deal.ts';
import { asEntered } from '../../sequence/arrange/reference.ts';
import { prepare, toItems, toNodes } from '../setting.ts';
import { smallSpacedProblem } from '../testing/generate.ts';
import { Board } from './board.ts';
import { Proposer } from './proposer.ts';

test('after any move the figures equal a full recount, and agree with the evaluator', () => {
  const seen = { moves: 0, valid: 0 };
  for (let seed = 0; seed < 300; seed++) {
    const problem = smallSpacedProblem(seed, 8 + (seed % 40));
    const compiled = compileProblem(problem);
    const setting = complete(prepare(problem, compiled));
    const { lineup } = setting;
    if (lineup.length - lineup.frozen.length < 2) continue;
    const reference = asEntered(setting.classes);
    const [board, recount] = [new Board(lineup), new Board(lineup)];
    const proposer = new Proposer(board, new Random(seed), true);
    complete(board.load(toNodes(setting, reference)));
    for (const gauge of board.gauges) gauge.weight = lineup.dearest;
    for (let step = 0; step < 120; step++) {
      if (step % 20 === 0 && lineup.ring && lineup.frozen.length === 0)
        board.strip.turn(step % lineup.length);
      if (!proposer.propose(proposer.anywhere(), false)) continue;
      if (!board.attempt(proposer.move, step < 60 ? Infinity : 0, Infinity)) continue;
      const row = board.toRow();
      complete(recount.load(row.nodes));
      const faultsOn = ({ gauges }) => gauges.map(({ faults }) => faults).join();
      expect(faultsOn(board), `seed ${seed}`).toBe(faultsOn(recount));
      if (++seen.moves % 8 !== 0) continue;
      const sequence = toSequence(problem, toItems(setting, row.nodes, reference), reference.nodes[0]);
      const { cost, violations } = evaluate(problem, sequence, compiled);
      expect(row.cost, `seed ${seed}`).toBeCloseTo(cost, 6);
      expect(row.faults === 0, `seed ${seed}`).toBe(violations.length === 0);
      if (row.faults === 0) seen.valid++;
    }
  }
  expect(seen.moves).toBeGreaterThan(3000);
  expect(seen.valid).toBeGreaterThan(50);
});
