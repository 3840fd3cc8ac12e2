import { setTimeout } from 'node:timers/promises';

const RETRY_MS = 250;

/**
 * How a lost or refused connection shows through pg, Prisma's adapter and Prisma: as a system error,
 * an SQLSTATE of class 08 or 57P (shutting down, starting up) or 53300 (full), or only in words.
 */
const OUTAGE_CODE =
  /^(E(CONN\w+|PIPE|TIMEDOUT|NOTFOUND|AI_AGAIN|\w+UNREACH)|08\w{3}|57P0\d|53300|P10(01|02|08|17)|P2037)$/;
const OUTAGE_WORDS =
  /connection (terminated|error)|terminating connection|closed the connection|reach database|database system is|trying to connect|unable to start a transaction/i;

/** Whether an error says that the database is away, rather than that the query is wrong. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, originalCode, message, cause, meta } = error as Record<string, unknown>;
  return (
    OUTAGE_CODE.test(String(originalCode ?? code)) ||
    OUTAGE_WORDS.test(String(message)) ||
    isOutage(cause) ||
    isOutage((meta as { driverAdapterError?: unknown } | undefined)?.driverAdapterError)
  );
}

/**
 * Tries `operation` until the database is there for it. The operation must be safe to repeat: the
 * connection may have been lost after the commit.
 * @throws the last error, if `signal` aborts first
 */
export async function outlastOutage<T>(operation: () => Promise<T>, signal: AbortSignal): Promise<T> {
  for (;;) {
    try {
      return await operation();
    } catch (error) {
      if (signal.aborted || !isOutage(error)) throw error;
      await setTimeout(RETRY_MS);
    }
  }
}
