import { workerData } from 'node:worker_threads';
import { serveIsland } from '../../search/islands.ts';
import { complete } from '../../search/task.ts';
import { beats, type Tour } from '../tour/tour.ts';
import { Island } from './island.ts';

let best: Tour | undefined;
const island = new Island(workerData, (tour) => {
  if (!best || beats(tour, best)) best = tour;
});

serveIsland<Tour>(async (send, arrival) => {
  if (arrival) island.population.welcome(arrival);
  complete(island.epoch());
  if (best) send(best);
  return 'more';
});
