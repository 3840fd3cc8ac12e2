import { setTimeout } from 'node:timers/promises';
import { type Message, message } from '@paintloop/model';

const RETRY_MS = 250;

/**
 * How a lost or refused connection shows through pg, Prisma's adapter and Prisma: as a system error,
 * an SQLSTATE of class 08 or 57P (shutting down, starting up) or 53300 (full), or only in words.
 */
const OUTAGE_CODE =
  /^(E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|\w+UNREACH)|08\w{3}|57P0\d|25P03|53300|P10(01|02|08|17)|P2037)$/;
const OUTAGE_WORDS =
  /connection (terminated|error)|terminating connection|closed the connection|reach database|database system is|query read timeout|trying to connect|unable to start a transaction/i;

/** A lack of resources, a disk fault, a deadlock, or a site's limit on waiting. */
const PASSING_CODE = /^((53|58|40)\w{3}|25006|55P03|57014)$/;

export const READ_ONLY = message('databaseReadOnly', {
  en: 'The database is read-only, so nothing can be saved.',
  zh: '数据库处于只读状态，无法保存。',
});

const DISK_FULL = message('databaseFull', {
  en: 'The database’s disk is full, so nothing can be saved until there is room.',
  zh: '数据库磁盘已满，腾出空间之前无法保存。',
});

/** Why Postgres takes no writes although it answers, by SQLSTATE. */
export const WRITE_REFUSALS: ReadonlyMap<string, Message> = new Map([
  ['53100', DISK_FULL],
  ['25006', READ_ONLY],
]);

/** The code and the words of an error, and of each that Prisma has wrapped in it. */
function layersOf(error: unknown): { code: string; words: string }[] {
  if (typeof error !== 'object' || error === null) return [];
  const { code, originalCode, message: words, cause, meta } = error as Record<string, unknown>;
  return [
    { code: String(originalCode ?? code), words: String(words) },
    ...layersOf(cause),
    ...layersOf((meta as { driverAdapterError?: unknown } | undefined)?.driverAdapterError),
  ];
}

export function codesOf(error: unknown): string[] {
  return layersOf(error).map(({ code }) => code);
}

/** Whether an error says that the database is away, rather than that the query is wrong. */
export function isOutage(error: unknown): boolean {
  return layersOf(error).some(({ code, words }) => OUTAGE_CODE.test(code) || OUTAGE_WORDS.test(words));
}

/** Whether the same statement may succeed later. */
export function mayPass(error: unknown): boolean {
  return isOutage(error) || codesOf(error).some((code) => PASSING_CODE.test(code));
}

/**
 * Tries `operation` until the database is there for it, and has room. The operation must be safe to repeat: the
 * connection may have been lost after the commit.
 * @throws the last error, if `signal` aborts first
 */
export async function outlastOutage<T>(operation: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    try {
      return await operation();
    } catch (error) {
      if (signal.aborted || !mayPass(error)) throw error;
      await setTimeout(RETRY_MS);
    }
  }
}
