import { compileProblem } from '@paintloop/model';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { Random } from '../../search/random.ts';
import { complete } from '../../search/task.ts';
import { asEntered, toNodeLots } from '../arrange/reference.ts';
import { buildNetwork } from '../network/build-network.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { scatteredCities, smallProblem } from '../testing/generate.ts';
import { Weights } from '../tour/weights.ts';
import { TourIncumbent } from '../tour-incumbent.ts';
import { unvisitedSets } from './cuts.ts';
import { Prover } from './prover.ts';

const highs = await loadHighs();

// In a whole solve, cheap bounds settle most small problems before the prover sees them.
function proveAlone(problem, branchingTurns) {
  const classes = complete(buildNetwork(problem, compileProblem(problem)));
  const { network } = classes;
  if (network.size === 1) return undefined;
  const incumbent = new TourIncumbent(
    network,
    new Weights(network).score(toNodeLots(classes, asEntered(classes))),
  );
  complete(new Prover(highs, incumbent, new Random(1), branchingTurns).turns());
  return { cost: incumbent.cost + network.fixedCost, bound: incumbent.bound + network.fixedCost };
}

test.each([
  ['branch and cut', undefined],
  ["HiGHS's own search", 0],
])(
  '%s alone agrees with brute force',
  (_, branchingTurns) => {
    const problems = Array.from({ length: 300 }, (_, seed) => smallProblem(5000 + seed, 12));
    for (const [index, problem] of [...problems, scatteredCities(1, 9), scatteredCities(2, 10)].entries()) {
      const proven = proveAlone(problem, branchingTurns);
      if (!proven) continue;
      const optimum = bruteForce(problem);
      expect(proven.cost, `problem ${index}`).toBeCloseTo(optimum, 6);
      expect(proven.bound, `problem ${index}`).toBeCloseTo(optimum, 5);
    }
  },
  240_000,
);

test('finds a set that fractional steps enter less than once', () => {
  const both = (from, to, times) => [
    { from, to, times },
    { from: to, to: from, times },
  ];
  const bridged = (times) => [...both(0, 1, 1), ...both(1, 2, 1), ...both(2, 3, times), ...both(3, 4, 1)];
  expect(unvisitedSets(5, bridged(0.5))).toEqual([{ nodes: [3, 4], visits: 1 }]);
  expect(unvisitedSets(5, bridged(1))).toEqual([]);
});
