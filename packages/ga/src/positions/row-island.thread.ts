import { workerData } from 'node:worker_threads';
import { serveIsland } from '../search/islands.ts';
import { complete } from '../search/task.ts';
import { beats, type Row } from './lineup.ts';
import { Population } from './population.ts';

let best: Row | undefined;
const population = new Population(workerData, (row) => {
  if (!best || beats(row, best)) best = row;
});

serveIsland<Row>(async (send, arrival) => {
  if (arrival) population.welcome(arrival);
  complete(population.breed());
  if (best) send(best);
  return 'more';
});
