import { grouped, message } from '@paintloop/model';
import { actorOf, type Context } from '../context.ts';
import type { Db } from '../database/client.ts';
import type { KeyScope, Role } from '../database/generated/client.ts';
import { follow } from '../events/follow.ts';
import { LimitError, UnauthenticatedError } from '../refusals.ts';
import type { Services } from '../services.ts';
import { type Actor, callerOf, roleOfKey, type Standing } from './actor.ts';
import { requireRole } from './authorise.ts';

interface Grant {
  plantId: string;
  role: Standing;
}

/** What a person holds at present. */
interface Entitlements {
  memberships: { plantId: string; role: Role }[];
  sessions: { id: string; expiresAt: Date }[];
  apiKeys: { id: string; plantId: string; scope: KeyScope; expiresAt: Date | null }[];
}

/** setTimeout fires at once for a longer delay. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const openStreams = new WeakMap<Services, Map<string, number>>();

/**
 * Passes on the events of `open` for as long as the caller's session or key, and role, last.
 * The stream then ends with the error that a new request would get, whichever process made the change.
 */
export async function* guardStream<T>(
  context: Context,
  grant: Grant,
  open: (signal: AbortSignal) => Promise<AsyncIterable<T>>,
): AsyncGenerator<T, void> {
  if (context.signal.aborted) return;
  const stream = new AbortController();
  const finish = (): void => stream.abort(null);
  stream.signal.addEventListener('abort', countStream(context));
  context.signal.addEventListener('abort', finish);
  watchEntitlements(context, grant, stream.signal).catch((error) => stream.abort(error));
  try {
    for await (const event of await open(stream.signal)) {
      if (stream.signal.aborted) break;
      yield event;
    }
    if (stream.signal.reason) throw stream.signal.reason;
  } finally {
    finish();
  }
}

/**
 * @returns a function that gives the place back
 * @throws LimitError
 */
function countStream(context: Context): () => void {
  const { services } = context;
  const caller = callerOf(actorOf(context));
  const counts = openStreams.get(services) ?? new Map<string, number>();
  openStreams.set(services, counts);
  const limit = services.config.limits.streams;
  const count = counts.get(caller) ?? 0;
  if (count >= limit) {
    throw new LimitError(
      message('tooManyStreams', {
        en: `This person or key is at the limit of ${grouped(limit)} open subscriptions. Close one first.`,
        zh: `该用户或密钥打开的订阅已达 ${grouped(limit)} 个的上限，请先关闭一些。`,
      }),
    );
  }
  counts.set(caller, count + 1);
  return () => {
    const left = (counts.get(caller) ?? 1) - 1;
    if (left > 0) counts.set(caller, left);
    else counts.delete(caller);
  };
}

/** Rejects when the grant is lost. */
async function watchEntitlements(context: Context, grant: Grant, signal: AbortSignal): Promise<void> {
  const actor = actorOf(context);
  while (!signal.aborted) {
    // Expiry sends no notification, and a session in use is prolonged: look again when it is due.
    const untilDue = new AbortController();
    const stop = (): void => untilDue.abort();
    let timer: NodeJS.Timeout | undefined;
    signal.addEventListener('abort', stop);
    try {
      const readings = follow(context.services, 'access', actor.userId, readEntitlements, untilDue.signal);
      for await (const entitlements of readings) {
        const leftMs = timeLeft(actor, grant, entitlements);
        clearTimeout(timer);
        timer = setTimeout(stop, Math.min(leftMs, LONGEST_TIMER_MS));
      }
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
    }
  }
}

function readEntitlements(db: Db, userId: string): Promise<Entitlements> {
  return db.user.findUniqueOrThrow({
    where: { id: userId },
    select: {
      memberships: { select: { plantId: true, role: true } },
      sessions: { select: { id: true, expiresAt: true } },
      apiKeys: {
        where: { revokedAt: null },
        select: { id: true, plantId: true, scope: true, expiresAt: true },
      },
    },
  });
}

/** @throws the refusal that ends the stream */
function timeLeft(
  actor: Actor,
  { plantId, role }: Grant,
  { memberships, sessions, apiKeys }: Entitlements,
): number {
  const key = apiKeys.find(({ id }) => id === actor.apiKeyId);
  const credential = key ?? sessions.find(({ id }) => id === actor.sessionId);
  const leftMs = credential ? (credential.expiresAt?.getTime() ?? Number.POSITIVE_INFINITY) - Date.now() : 0;
  if (leftMs <= 0) {
    throw new UnauthenticatedError(
      message('credentialEnded', {
        en: 'The session or key of this subscription has ended.',
        zh: '此订阅所用的会话或密钥已失效。',
      }),
    );
  }
  // The actor is brought up to date, so that later events show only what the new role may see.
  const held = memberships.find((membership) => membership.plantId === plantId)?.role;
  if (held) actor.roles.set(plantId, key ? roleOfKey(key.scope, held) : held);
  else actor.roles.delete(plantId);
  requireRole(actor, plantId, role);
  return leftMs;
}
