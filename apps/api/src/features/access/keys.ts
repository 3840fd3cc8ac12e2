import { message } from '@paintloop/model';
import { type Actor, roleOfKey } from '../../platform/authorisation/actor.ts';
import type { Db, Transaction } from '../../platform/database/client.ts';
import type { ApiKey, KeyScope, Role } from '../../platform/database/generated/client.ts';
import { notify } from '../../platform/events/notify.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { UnauthenticatedError } from '../../platform/refusals.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { parseName } from './accounts.ts';
import { hashOf, newToken } from './tokens.ts';

/** Lets people and secret scanners tell a key when they see one. */
export const KEY_MARK = 'plk_';
const PREFIX_LENGTH = KEY_MARK.length + 6;

export interface NewKey {
  plantId: string;
  ownerId: string;
  name: string;
  scope: KeyScope;
  expiresAt?: Date | null;
}

export interface CreatedKey {
  secret: string;
  apiKey: ApiKey;
}

/** @throws InputError */
export async function createKey(tx: Transaction, author: Author | null, key: NewKey): Promise<CreatedKey> {
  const { plantId, ownerId, scope, expiresAt } = key;
  const name = parseName('name', key.name);
  if (expiresAt && expiresAt <= new Date()) {
    refuse('expiresAt', 'pastDate', { en: 'Must be in the future.', zh: '必须是将来的时间。' });
  }
  const secret = KEY_MARK + newToken();
  const prefix = secret.slice(0, PREFIX_LENGTH);
  const apiKey = await tx.apiKey.create({
    data: { plantId, ownerId, name, scope, expiresAt, prefix, secretHash: hashOf(secret) },
  });
  await recordChange(tx, author, {
    plantId,
    action: 'key.created',
    subject: { type: 'ApiKey', id: apiKey.id, name },
    after: { scope, expiresAt: expiresAt?.toISOString() },
  });
  return { secret, apiKey };
}

export async function revokeKey(tx: Transaction, author: Author, id: string): Promise<ApiKey> {
  const { count } = await tx.apiKey.updateMany({
    where: { id, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  const key = await tx.apiKey.findUniqueOrThrow({ where: { id } });
  if (count === 0) return key;
  const subject = { type: 'ApiKey', id, name: key.name };
  await recordChange(tx, author, { plantId: key.plantId, action: 'key.revoked', subject });
  await notify(tx, 'access', key.ownerId);
  return key;
}

type KeyRow = Pick<ApiKey, 'id' | 'plantId' | 'ownerId' | 'scope' | 'expiresAt' | 'revokedAt'> & {
  role: Role | null;
};

/** @throws UnauthenticatedError */
export async function actorOfKey(db: Db, secret: string): Promise<Actor> {
  // One round trip. Use is recorded once a minute at most, so that a busy key is not a hot row.
  const [key] = await db.$queryRaw<KeyRow[]>`
    WITH used AS (
      UPDATE api_keys SET last_used_at = now()
      WHERE secret_hash = ${hashOf(secret)} AND revoked_at IS NULL AND coalesce(expires_at > now(), true)
        AND coalesce(last_used_at < now() - interval '1 minute', true)
    )
    SELECT k.id, k.plant_id AS "plantId", k.owner_id AS "ownerId", k.scope::text, m.role::text,
      k.expires_at AS "expiresAt", k.revoked_at AS "revokedAt"
    FROM api_keys k
    LEFT JOIN memberships m ON m.plant_id = k.plant_id AND m.user_id = k.owner_id
    WHERE k.secret_hash = ${hashOf(secret)}`;
  if (!key) throw new UnauthenticatedError(UNKNOWN_KEY);
  if (key.revokedAt || !key.role) throw new UnauthenticatedError(REVOKED_KEY);
  if (key.expiresAt && key.expiresAt <= new Date()) throw new UnauthenticatedError(EXPIRED_KEY);
  const roles = new Map([[key.plantId, roleOfKey(key.scope, key.role)]]);
  return { userId: key.ownerId, sessionId: null, apiKeyId: key.id, roles };
}

const UNKNOWN_KEY = message('unknownKey', {
  en: 'This API key is not known here.',
  zh: '无法识别此 API 密钥。',
});
const REVOKED_KEY = message('revokedKey', {
  en: 'This API key has been revoked.',
  zh: '此 API 密钥已被吊销。',
});
const EXPIRED_KEY = message('expiredKey', { en: 'This API key has expired.', zh: '此 API 密钥已过期。' });
