import { compileProblem } from '@paintloop/model';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { Random } from '../../search/random.ts';
import { complete } from '../../search/task.ts';
import { asEntered, toNodeLots } from '../arrange/reference.ts';
import { buildNetwork } from '../network/build-network.ts';
import { bruteForce } from '../testing/brute-force.ts';
import { scatteredCities, sequenceProblem, smallProblem } from '../testing/generate.ts';
import { Weights } from '../tour/weights.ts';
import { TourIncumbent } from '../tour-incumbent.ts';
import { unvisitedSets } from './cuts.ts';
import { ExactModel } from './exact-model.ts';
import { integerBound } from './integer-bound.ts';
import { Prover } from './prover.ts';
import { plainGraph } from './state-graph.ts';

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

test.each([
  [100, 0],
  [1e9, 2],
])("beside costs of %d, the bound of HiGHS's own search leaves %d for its tolerances", (cost, doubt) => {
  const problem = sequenceProblem({
    items: ['Red', 'White'].map((colour) => ({ category: 'Sill', colour, skids: 1 })),
    changeover: {
      costs: [
        { from: 'Red', to: 'White', cost },
        { from: 'White', to: 'Red', cost: cost - 1 },
      ],
    },
  });
  const { network } = complete(buildNetwork(problem, compileProblem(problem)));
  const graph = plainGraph(network)!;
  const optimum = 2 * cost - 1;
  // Both when it finds the optimum, and when it finds nothing below a cutoff.
  for (const cutoff of [Infinity, optimum - 10]) {
    const bounds: number[] = [];
    integerBound(new ExactModel(highs, network, graph, []), {
      arcs: [...graph.from.keys()],
      cutoff,
      branches: 100,
      onAnswer() {},
      onBound: (bound) => bounds.push(bound) < 0,
    });
    expect(Math.max(...bounds)).toBeCloseTo(Math.min(optimum, cutoff) - doubt, 3);
  }
});

test('costs on which HiGHS fails leave the gap open, and the bound true', () => {
  const problem = smallProblem(26_949, 12);
  const random = new Random(26_949);
  for (const step of problem.changeover.costs) step.cost = 1e9 - random.below(4);
  expect(proveAlone(problem, 0)!.bound).toBeLessThanOrEqual(bruteForce(problem));
});

test('finds a set that fractional steps enter less than once', () => {
  const both = (from, to, times) => [
    { from, to, times },
    { from: to, to: from, times },
  ];
  const bridged = (times) => [...both(0, 1, 1), ...both(1, 2, 1), ...both(2, 3, times), ...both(3, 4, 1)];
  expect(unvisitedSets(5, bridged(0.5))).toEqual([{ nodes: [3, 4], visits: 1 }]);
  expect(unvisitedSets(5, bridged(1))).toEqual([]);
});
