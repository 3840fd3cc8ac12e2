import { parentPort, workerData } from 'node:worker_threads';
import { complete } from '../../search/task.ts';
import { beats, type Tour } from '../tour/tour.ts';
import type { Migration } from './archipelago.ts';
import { Island } from './island.ts';

let best: Tour | undefined;
const island = new Island(workerData, (tour) => {
  if (!best || beats(tour, best)) best = tour;
});

parentPort?.on('message', ({ tour }: Migration) => {
  if (tour) island.population.welcome(tour);
  complete(island.epoch());
  parentPort?.postMessage({ tour: best } satisfies Migration);
});
