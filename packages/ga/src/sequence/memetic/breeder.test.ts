import { compileProblem, evaluate } from '@paintloop/model';
import { expect, test } from 'vitest';
import { Random } from '../../search/random.ts';
import { complete } from '../../search/task.ts';
import { deal, toSequence } from '../arrange/deal.ts';
import { asEntered } from '../arrange/reference.ts';
import { buildNetwork } from '../network/build-network.ts';
import { scatteredCities, smallProblem } from '../testing/generate.ts';
import { solveWith } from '../testing/solve.ts';
import { Pieces } from '../tour/pieces.ts';
import { Weights } from '../tour/weights.ts';
import { Breeder } from './breeder.ts';
import { greedyTour } from './greedy.ts';
import { RunChange } from './run-change.ts';

function* cases(count) {
  for (let seed = 0; seed < count; seed++) {
    const problem = smallProblem(seed, 40);
    const classes = complete(buildNetwork(problem, compileProblem(problem)));
    if (classes.network.size < 2) continue;
    yield { problem, classes, weights: new Weights(classes.network), random: new Random(seed) };
  }
}

test('every tour that is bred holds the whole order, and the evaluator agrees with its figures', () => {
  let children = 0;
  for (const { problem, classes, weights, random } of cases(200)) {
    const { fixedCost, fixedFaults } = classes.network;
    const entered = asEntered(classes);
    const breeder = new Breeder(weights, random, (tour) => {
      const { cost, violations } = evaluate(
        problem,
        toSequence(problem, deal(classes, tour, entered), entered.nodes[0]),
      );
      expect(violations.filter(({ rule }) => rule === undefined)).toEqual([]);
      expect(violations.length === 0).toBe(tour.faults + fixedFaults === 0);
      expect(tour.cost + fixedCost).toBeCloseTo(cost, 6);
    });
    const [mother, father] = [complete(greedyTour(weights, random)), complete(greedyTour(weights, random))];
    const improved = complete(breeder.improve(mother));
    expect(improved.value).toBeLessThanOrEqual(mother.value + 1e-6);
    complete(breeder.mutate(improved));
    if (complete(breeder.cross(improved, father))) children++;
  }
  expect(children).toBeGreaterThan(50);
});

test('what a move does to runs is known before it is made', () => {
  let changes = 0;
  for (const { weights, random } of cases(300)) {
    const pieces = new Pieces(weights, random);
    pieces.load(complete(greedyTour(weights, random)));
    const runFaults = () => {
      const { nodes, sizes } = pieces.toTour();
      for (const meter of weights.meters)
        for (const [lot, node] of nodes.entries()) meter.addLot(node, sizes[lot]);
      return weights.meters.reduce((sum, meter) => sum + meter.finish(), 0);
    };
    for (let move = 0; move < 20 && pieces.count > 2 && weights.meters.length > 0; move++) {
      const places = random.shuffle([...Array(pieces.count).keys()]).slice(0, 3);
      const [a, b, c] = places.sort((x, y) => x - y).map((place) => pieces.order[place]);
      const before = runFaults();
      const foreseen = new RunChange(pieces).ofSwap(a, b, c);
      pieces.swapStretches(a, b, c);
      expect(foreseen).toBe(runFaults() - before);
      if (foreseen !== 0) changes++;
    }
  }
  expect(changes).toBeGreaterThan(200);
});

test('the population alone reaches the optimum that the prover finds', async () => {
  const problem = scatteredCities(3, 40);
  const proven = await solveWith(problem, { generations: 100 });
  const bred = await solveWith(
    problem,
    { generations: 200, target: proven.cost },
    { parts: { proof: false } },
  );
  expect(proven.status).toBe('optimal');
  expect(bred).toMatchObject({ cost: proven.cost, status: 'feasible', stoppedBy: 'target' });
});
