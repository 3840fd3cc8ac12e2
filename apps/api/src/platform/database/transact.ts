import type { Author } from '../../features/audit/record-change.ts';
import { actorOf, type Context } from '../context.ts';
import type { Transaction } from './client.ts';

/** All that a resolver need return of a row: the fields that were asked for are loaded afterwards. */
export interface RowRef {
  id: string;
  plantId: string;
}

export const ROW_REF = { id: true, plantId: true } as const;

/** Makes a change, and its entry in the audit trail, in one transaction as the caller. */
export function transact<T>(
  context: Context,
  change: (tx: Transaction, author: Author) => Promise<T>,
): Promise<T> {
  return context.db.$transaction((tx) => change(tx, actorOf(context)));
}

/**
 * Makes changes to one thing take turns until the transaction ends. What is read after this call
 * includes everything that earlier holders wrote.
 */
export async function takeTurn(tx: Transaction, thing: string): Promise<void> {
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${thing}, 0))`;
}
