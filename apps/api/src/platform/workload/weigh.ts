import { AsyncLocalStorage } from 'node:async_hooks';
import { message } from '@paintloop/model';
import { LimitError } from '../refusals.ts';

/** What one request may handle on the thread that all requests share: some tens of milliseconds' worth. */
const LIGHT_BYTES = 512 * 1024;

interface Load {
  bytes: number;
  isHeavy: boolean;
  /** A query can be started again whatever it has sent to the database. */
  onlyReads: boolean;
  /** Starting again would repeat a change, or break a stream. */
  mustStay: boolean;
}

const loads = new AsyncLocalStorage<Load>();

/** No caller sees this. It is a refusal so that it unwinds a request without being logged as a defect. */
const TOO_HEAVY = message('tooHeavy', { en: 'This needs a thread.', zh: '此请求需要单独的线程。' });

/** @returns undefined if `answer` proved heavy, in which case it has changed nothing, or `noteChangesDone` */
export async function tryAsLight<T>(answer: () => Promise<T>): Promise<T | undefined> {
  const load: Load = { bytes: 0, isHeavy: false, onlyReads: false, mustStay: false };
  try {
    const answered = await loads.run(load, answer);
    return load.isHeavy ? undefined : answered;
  } catch (error) {
    if (load.isHeavy) return undefined;
    throw error;
  } finally {
    // A stream goes on from here, whereas the reads of an abandoned request must still be stopped.
    load.mustStay = !load.isHeavy;
  }
}

/**
 * Counts data that the current request is about to handle, and abandons the request once it is heavy.
 * The platform weighs bodies, rows, lists and answers, so a feature need only weigh work that grows
 * faster than its data. On a thread for heavy requests this does nothing.
 */
export function weigh(bytes: number): void {
  const load = loads.getStore();
  if (!load || load.mustStay) return;
  load.bytes += bytes;
  load.isHeavy = load.bytes > LIGHT_BYTES;
  if (load.isHeavy) throw new LimitError(TOO_HEAVY);
}

/** False where `weigh` does nothing, so that a size which is costly to learn need not be asked for. */
export function isWeighing(): boolean {
  return loads.getStore()?.mustStay === false;
}

/** For work of which the size of its input says little, such as opening a workbook. */
export function weighAsHeavy(): void {
  weigh(Number.POSITIVE_INFINITY);
}

export function noteQuery(): void {
  const load = loads.getStore();
  if (load) load.onlyReads = true;
}

/** Call it before anything that may make a lasting change. */
export function noteChange(): void {
  if (!loads.getStore()?.onlyReads) stayOnSharedThread();
}

/** @returns true if the request had to stay for a change, and may now move again to read its answer */
export function noteChangesDone(): boolean {
  const load = loads.getStore();
  if (!load?.mustStay) return false;
  Object.assign(load, { bytes: 0, onlyReads: true, mustStay: false });
  return true;
}

export function stayOnSharedThread(): void {
  weigh(0);
  const load = loads.getStore();
  if (load) load.mustStay = true;
}
