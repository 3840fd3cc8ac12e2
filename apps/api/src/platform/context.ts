import type { Locale } from '@paintloop/model';
import type { Actor } from './authorisation/actor.ts';
import type { Db, Transaction } from './database/client.ts';
import { UnauthenticatedError } from './refusals.ts';
import type { Services } from './services.ts';
import type { Call, Reply } from './workload/call.ts';

export interface Context {
  services: Services;
  db: Db;
  locale: Locale;
  /** Null for a stranger. */
  actor: Actor | null;
  /** Where the caller reaches this installation, for links that are handed on. */
  origin: string;
  /** Aborts when the client leaves and, in a subscription, when the caller's access ends. */
  signal: AbortSignal;
  /** The GraphQL request that is being answered. */
  call?: Call;
  /** Has a thread answer for this caller. Absent on such a thread. */
  answerHeavy?(call: Call): Promise<Reply>;
}

export type Answer = (call: Call, context: Context) => Promise<Reply>;

/** @throws UnauthenticatedError for a stranger */
export function actorOf({ actor }: Pick<Context, 'actor'>): Actor {
  if (!actor) throw new UnauthenticatedError();
  return actor;
}

/** Makes a change, and its entry in the audit trail, in one transaction as the caller. */
export function transact<T>(
  context: Context,
  change: (tx: Transaction, author: Actor) => Promise<T>,
): Promise<T> {
  return context.db.$transaction((tx) => change(tx, actorOf(context)));
}
