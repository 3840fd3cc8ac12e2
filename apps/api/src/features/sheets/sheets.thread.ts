import { parentPort, workerData } from 'node:worker_threads';
import { runJob } from './jobs.ts';

parentPort?.postMessage(await runJob(workerData.name, workerData.args));
