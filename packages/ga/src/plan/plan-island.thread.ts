import { parentPort, workerData } from 'node:worker_threads';
import type { Block, Progress } from '@paintloop/model';
import { Search } from '../search/search.ts';
import type { IslandOrder } from './islands.ts';
import { solvePlan } from './solve-plan.ts';

const { problem, settings, startFrom, endsAt } = workerData as IslandOrder;
let sent: Block[] | undefined;

function onProgress({ sequence }: Progress): void {
  if (sequence !== sent) parentPort?.postMessage(sequence);
  sent = sequence;
}

const timeLimitSeconds = (endsAt - Date.now()) / 1000;
if (timeLimitSeconds > 0)
  await solvePlan(new Search(problem, { ...settings, timeLimitSeconds }, { startFrom, onProgress }));
