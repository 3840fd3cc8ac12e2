import { grouped, message } from '@paintloop/model';
import { LRUCache } from 'lru-cache';
import { LimitError } from '../refusals.ts';

/** @throws LimitError */
export type RateLimit = (caller: string) => void;

const MINUTE_MS = 60_000;
const CALLERS_REMEMBERED = 50_000;

/**
 * A token bucket: a whole minute's requests may come at once, and the allowance returns evenly.
 * rate-limiter-flexible counts in fixed windows, which shuts a caller out for up to a minute, and keeps a
 * timer for every address, without bound. limiter has a bucket, but would replace only the arithmetic.
 */
export function createRateLimit(perMinute: number, now: () => number = () => performance.now()): RateLimit {
  const buckets = new LRUCache<string, { tokens: number; at: number }>({ max: CALLERS_REMEMBERED });
  return (caller) => {
    const at = now();
    const last = buckets.get(caller) ?? { tokens: perMinute, at };
    const tokens = Math.min(perMinute, last.tokens + ((at - last.at) * perMinute) / MINUTE_MS);
    if (tokens >= 1) {
      buckets.set(caller, { tokens: tokens - 1, at });
      return;
    }
    const retryAfterSeconds = Math.ceil(((1 - tokens) * 60) / perMinute);
    const said = message('tooManyRequests', {
      en: `Past the limit of ${grouped(perMinute)} requests a minute. Try again in ${retryAfterSeconds} s.`,
      zh: `已超过每分钟 ${grouped(perMinute)} 次请求的上限，请在 ${retryAfterSeconds} 秒后重试。`,
    });
    throw new LimitError(said, { retryAfterSeconds });
  };
}
