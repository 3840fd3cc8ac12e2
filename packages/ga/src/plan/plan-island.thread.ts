import { parentPort, workerData } from 'node:worker_threads';
import type { Block, Progress } from '@paintloop/model';
import { runSearch } from '../search/run-search.ts';
import type { IslandOrder } from './islands.ts';
import { unpack } from './parcel.ts';
import { solvePlan } from './solve-plan.ts';

const { parcel, settings, endsAt } = workerData as IslandOrder;
const { problem, startFrom } = unpack(parcel);
let sent: Block[] | undefined;

function onProgress({ sequence }: Progress): void {
  if (sequence !== sent) parentPort?.postMessage(sequence);
  sent = sequence;
}

const timeLimitSeconds = (endsAt - Date.now()) / 1000;
if (timeLimitSeconds > 0)
  await runSearch(problem, { ...settings, timeLimitSeconds }, { startFrom, onProgress }, solvePlan);
