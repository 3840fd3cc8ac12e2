import { workerData } from 'node:worker_threads';
import { Incumbent } from '../../search/incumbent.ts';
import { serveIsland } from '../../search/islands.ts';
import { complete } from '../../search/task.ts';
import { beats, type Tour } from '../tour/tour.ts';
import { Island } from './island.ts';

let incumbent: Incumbent<Tour> | undefined;
const island = new Island(workerData, (tour) => {
  incumbent ??= new Incumbent(tour, beats);
  incumbent.consider(tour);
});

serveIsland<Tour>(async (send, arrival) => {
  if (arrival) island.population.welcome(arrival);
  complete(island.epoch());
  if (incumbent) send(incumbent.best);
  return 'more';
});
