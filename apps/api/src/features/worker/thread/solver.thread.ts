import { getPriority, setPriority } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '@paintloop/model';
import type { Snapshot, StoredInput } from '../../runs/queue/stored-input.ts';
import { perform, type Surroundings } from './perform.ts';
import { type FromThread, OUT_OF_MEMORY, type ThreadLimits, type ToThread } from './protocol.ts';

/** Most real orders are solved sooner, and are then written once. */
const FIRST_SNAPSHOT_MS = 60;
const SNAPSHOT_EVERY_MS = 250;

const NICENESS = 5;

const limits: ThreadLimits = workerData;
let cancellation = new AbortController();

function post(message: FromThread): void {
  parentPort?.postMessage(message);
}

function memoryMb(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return (used_heap_size + external_memory) / 2 ** 20;
}

/** V8 caps only the heap, and the solvers keep most of their data in typed arrays outside it. */
function enforceMemoryCap(): void {
  if (memoryMb() > limits.solverMemoryMb) process.exit(OUT_OF_MEMORY);
}

async function answer(input: StoredInput): Promise<void> {
  cancellation = new AbortController();
  let unsent: Snapshot | undefined;
  let timer = setTimeout(tick, FIRST_SNAPSHOT_MS);

  function tick(): void {
    enforceMemoryCap();
    if (unsent) post({ type: 'progress', snapshot: unsent });
    unsent = undefined;
    timer = setTimeout(tick, SNAPSHOT_EVERY_MS);
  }

  const surroundings: Surroundings = {
    ...limits,
    cancelled: cancellation.signal,
    onSnapshot(snapshot) {
      enforceMemoryCap();
      unsent = snapshot;
    },
    onDeadline: (inMs) => post({ type: 'deadline', inMs }),
  };
  try {
    post({ type: 'answered', answer: await perform(input, surroundings), memoryMb: memoryMb() });
  } catch (error) {
    // Anything else ends the thread, whose state can no longer be trusted.
    if (!(error instanceof InputError)) throw error;
    const { code, message, translations } = error.faults[0];
    post({ type: 'refused', reason: { code, message, translations } });
  } finally {
    clearTimeout(timer);
  }
}

// Requests and heartbeats come before solving. Only on Linux is priority the thread's own.
if (process.platform === 'linux') setPriority(Math.max(getPriority(), NICENESS));

parentPort?.on('message', (message: ToThread) => {
  if (message.type === 'cancel') cancellation.abort();
  else void answer(JSON.parse(message.input));
});
