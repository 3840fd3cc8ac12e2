import type { Locale } from '@paintloop/model';
import type { Actor } from './authorisation/actor.ts';
import type { Db } from './database/client.ts';
import { UnauthenticatedError } from './refusals.ts';
import type { Services } from './services.ts';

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
}

/** @throws UnauthenticatedError for a stranger */
export function actorOf({ actor }: Pick<Context, 'actor'>): Actor {
  if (!actor) throw new UnauthenticatedError();
  return actor;
}
