import { counted, message } from '@paintloop/model';
import type { Db } from '../../platform/database/client.ts';
import { LimitError } from '../../platform/refusals.ts';
import { hashOf } from './tokens.ts';

const WINDOW_MINUTES = 15;
/** How many times the limit an address may fail over all accounts, and an account from all addresses. */
const SPREAD = 10;

/**
 * Counts an attempt before its password is checked, so that guesses sent together cannot outrun
 * the count. Someone who keeps guessing locks out their own address, not the account's owner.
 * @returns a function that takes the attempt back, for when the password was right
 * @throws LimitError
 */
export async function countAttempt(
  db: Db,
  limit: number,
  { account, address }: { account: string; address: string },
): Promise<() => Promise<void>> {
  const pair = hashOf(`pair ${address} ${account}`);
  const wider = [hashOf(`address ${address}`), hashOf(`account ${account}`)];
  await db.signInAttempts.deleteMany({ where: { resetAt: { lte: new Date() } } });
  await count(db, pair, limit);
  for (const key of wider) await count(db, key, limit * SPREAD);
  return async () => {
    await db.signInAttempts.deleteMany({ where: { key: pair } });
    for (const key of wider)
      await db.signInAttempts.updateMany({ where: { key }, data: { count: { decrement: 1 } } });
  };
}

async function count(db: Db, key: string, limit: number): Promise<void> {
  const attempts = await db.signInAttempts.upsert({
    where: { key },
    create: { key, count: 1, resetAt: new Date(Date.now() + WINDOW_MINUTES * 60_000) },
    update: { count: { increment: 1 } },
  });
  if (attempts.count <= limit) return;
  const retryAfterSeconds = Math.max(1, Math.ceil((attempts.resetAt.getTime() - Date.now()) / 1000));
  const minutes = Math.ceil(retryAfterSeconds / 60);
  throw new LimitError(
    message('tooManyAttempts', {
      en: `Too many wrong passwords. Try again in ${counted(minutes, 'minute')}.`,
      zh: `密码错误次数过多，请在 ${minutes} 分钟后重试。`,
    }),
    { retryAfterSeconds },
  );
}
