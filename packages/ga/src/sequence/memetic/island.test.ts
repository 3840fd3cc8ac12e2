import { compileProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { complete } from '../../search/task.ts';
import { asEntered, toNodeLots } from '../arrange/reference.ts';
import { buildNetwork } from '../network/build-network.ts';
import { scatteredCities } from '../testing/generate.ts';
import { Weights } from '../tour/weights.ts';
import { TourIncumbent } from '../tour-incumbent.ts';
import { ALL_PARTS } from './breeder.ts';
import { tourIslands } from './island.ts';

test('an island that need not repeat sends better tours epoch after epoch, unasked', async () => {
  const problem = scatteredCities(1, 500);
  const classes = complete(buildNetwork(problem, compileProblem(problem)));
  const { network } = classes;
  const incumbent = new TourIncumbent(
    network,
    new Weights(network).score(toNodeLots(classes, asEntered(classes))),
  );
  const islands = tourIslands(incumbent, false);
  const costs = [incumbent.cost];
  incumbent.onImproved = () => costs.push(incumbent.cost);
  complete(
    islands.found(1, () => ({ network, seed: 1, stream: 2, parts: ALL_PARTS, mostGenerations: Infinity })),
  );
  try {
    await expect.poll(() => costs.length, { timeout: 50_000 }).toBeGreaterThan(2);
  } finally {
    islands.end();
  }
  expect(incumbent.best.nodes.toSorted((a, b) => a - b)).toEqual([...network.count.keys()]);
});
