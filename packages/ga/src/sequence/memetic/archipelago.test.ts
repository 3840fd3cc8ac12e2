import { compileProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { complete } from '../../search/task.ts';
import { asEntered, toNodeLots } from '../arrange/reference.ts';
import { buildNetwork } from '../network/build-network.ts';
import { Standing } from '../standing.ts';
import { scatteredCities } from '../testing/generate.ts';
import { Weights } from '../tour/weights.ts';
import { Archipelago } from './archipelago.ts';
import { ALL_PARTS } from './breeder.ts';

test('an island that need not repeat sends better tours epoch after epoch, unasked', async () => {
  const problem = scatteredCities(1, 500);
  const classes = complete(buildNetwork(problem, compileProblem(problem)));
  const { network } = classes;
  const standing = new Standing(network, new Weights(network).score(toNodeLots(classes, asEntered(classes))));
  const archipelago = new Archipelago(standing, false);
  const costs = [standing.cost];
  standing.onBetterTour = () => costs.push(standing.cost);
  complete(
    archipelago.settle({ network, seed: 1, stream: 1, parts: ALL_PARTS, mostGenerations: Infinity }, 1),
  );
  try {
    await expect.poll(() => costs.length, { timeout: 50_000 }).toBeGreaterThan(2);
  } finally {
    archipelago.end();
  }
  expect(standing.best.nodes.toSorted((a, b) => a - b)).toEqual([...network.count.keys()]);
});
