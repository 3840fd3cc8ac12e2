import { workerData } from 'node:worker_threads';
import { Incumbent } from '../search/incumbent.ts';
import { serveIsland } from '../search/islands.ts';
import { complete } from '../search/task.ts';
import { beats, type Row } from './lineup.ts';
import { Population } from './population.ts';

let incumbent: Incumbent<Row> | undefined;
const population = new Population(workerData, (row) => {
  incumbent ??= new Incumbent(row, beats);
  incumbent.consider(row);
});

serveIsland<Row>(async (send, arrival) => {
  if (arrival) population.welcome(arrival);
  complete(population.breed());
  if (incumbent) send(incumbent.best);
  return 'more';
});
