import { type Actor, callerOf } from '../../platform/authorisation/actor.ts';
import { refuseForgery } from '../../platform/http/cross-origin.ts';
import { type Exchange, headersOf } from '../../platform/http/exchange.ts';
import { createRateLimit } from '../../platform/http/rate-limit.ts';
import type { Admit } from '../../platform/http/request-handler.ts';
import { UnauthenticatedError } from '../../platform/refusals.ts';
import type { Services } from '../../platform/services.ts';
import { type AuthAt, COOKIE_PREFIX } from './auth.ts';
import { actorOfKey, KEY_MARK } from './keys.ts';

/** Strangers have only the sign-in pages to use. */
const STRANGERS_SHARE = 0.1;

export function createAdmit(services: Services, authAt: AuthAt): Admit {
  const { db, config } = services;
  const limitActor = createRateLimit(config.limits.requestsPerMinute);
  const limitStranger = createRateLimit(Math.ceil(config.limits.requestsPerMinute * STRANGERS_SHARE));

  async function actorOfSession(exchange: Exchange): Promise<Actor | null> {
    refuseForgery(exchange);
    if (!exchange.request.headers.cookie?.includes(COOKIE_PREFIX)) return null;
    const { headers, response: found } = await authAt(exchange.url.origin).api.getSession({
      headers: headersOf(exchange, ['cookie']),
      returnHeaders: true,
    });
    if (!found) return null;
    // A session in use is prolonged, and its cookie with it.
    for (const cookie of headers.getSetCookie()) exchange.response.appendHeader('set-cookie', cookie);
    const { userId, id: sessionId } = found.session;
    const memberships = await db.membership.findMany({ where: { userId } });
    const roles = new Map(memberships.map(({ plantId, role }) => [plantId, role]));
    return { userId, sessionId, apiKeyId: null, roles };
  }

  return async (exchange) => {
    const { address, locale, signal, url } = exchange;
    const key = keyOf(exchange);
    const actor = await (key === undefined ? actorOfSession(exchange) : actorOfKey(db, key)).catch(
      (error) => {
        if (error instanceof UnauthenticatedError) limitStranger(address);
        throw error;
      },
    );
    if (actor) limitActor(callerOf(actor));
    else limitStranger(address);
    return { services, db, actor, locale, signal, origin: url.origin };
  };
}

/**
 * A key may also be the password of Basic authentication, which Excel can store. That works for
 * GET alone, since browsers send a Basic password unasked, as they do a cookie.
 */
function keyOf({ request }: Exchange): string | undefined {
  const [scheme, credential = ''] = (request.headers.authorization ?? '').split(/ +/);
  if (scheme.toLowerCase() === 'bearer') return credential;
  if (scheme.toLowerCase() !== 'basic' || request.method !== 'GET') return undefined;
  const password = Buffer.from(credential, 'base64').toString().split(':').at(-1);
  return password?.startsWith(KEY_MARK) ? password : undefined;
}
