import { makeSignature } from 'better-auth/crypto';
import { serve } from '../../apps/api/src/app/serve.ts';
import { hashNewPassword, setPassword } from '../../apps/api/src/features/access/accounts.ts';
import { createKey } from '../../apps/api/src/features/access/keys.ts';
import { daysFromNow, newToken, sharedSecret } from '../../apps/api/src/features/access/tokens.ts';
import { loadConfig } from '../../apps/api/src/platform/config.ts';
import type { Role } from '../../apps/api/src/platform/database/generated/client.ts';
import { publicId } from '../../apps/api/src/platform/ids.ts';
import { createClient } from './client.ts';
import { createDatabase } from './postgres.ts';

export interface TestPlant {
  /** As the API takes it. */
  id: string;
  databaseId: string;
  name: string;
}

export type Installation = Awaited<ReturnType<typeof startInstallation>>;
export type TestMember = Awaited<ReturnType<Installation['addMember']>>;

const PASSWORD = 'a password for tests';
let passwordHash: Promise<string> | undefined;

/** A server in this process, on a database of its own unless `env` names one. */
export async function startInstallation({ worker = false, env = {} as Record<string, string> } = {}) {
  const databaseUrl = env.DATABASE_URL ?? (await createDatabase());
  const config = loadConfig({ DATABASE_URL: databaseUrl, PORT: '0', PAINTLOOP_LOG_LEVEL: 'error', ...env });
  const { url, setupLink, services, close } = await serve(config, { dashboard: false, worker });
  const { db } = services;
  let people = 0;

  async function addPlant(name = 'North', timeZone = 'UTC'): Promise<TestPlant> {
    const { id } = await db.plant.create({ data: { name, timeZone } });
    return { id: publicId('Plant', id), databaseId: id, name };
  }

  /** The session is written directly: checking a password takes a tenth of a second by design. */
  async function signedCookie(userId: string) {
    const { token } = await db.session.create({
      data: { userId, token: newToken(), expiresAt: daysFromNow(7) },
    });
    const signature = await makeSignature(token, await sharedSecret(db, 'sessions'));
    return `paintloop.session_token=${encodeURIComponent(`${token}.${signature}`)}`;
  }

  /** A signed-in member. An `email` that is known already joins this plant as well. */
  async function addMember(plant: TestPlant, role: Role, person: { email?: string; name?: string } = {}) {
    const { email = `${role.toLowerCase()}${++people}@example.com`, name = email.split('@')[0] } = person;
    let user = await db.user.findUnique({ where: { email } });
    if (!user) {
      user = await db.user.create({ data: { email, name } });
      passwordHash ??= hashNewPassword(PASSWORD);
      await setPassword(db, user.id, await passwordHash);
    }
    const membership = await db.membership.create({
      data: { plantId: plant.databaseId, userId: user.id, role },
    });
    return {
      ...createClient(url, { cookie: await signedCookie(user.id) }),
      email,
      password: PASSWORD,
      userId: user.id,
      memberId: publicId('Member', membership.id),
    };
  }

  /** Owned by a new planner, unless an owner is given. */
  async function addKey(plant: TestPlant, scope: 'read' | 'write', owner?: { userId: string }) {
    const { secret, apiKey } = await createKey(db, null, {
      plantId: plant.databaseId,
      ownerId: (owner ?? (await addMember(plant, 'PLANNER'))).userId,
      name: `A ${scope} key`,
      scope: scope === 'read' ? 'READ' : 'WRITE',
    });
    const client = createClient(url, { authorization: `Bearer ${secret}` });
    return { ...client, secret, keyId: publicId('ApiKey', apiKey.id) };
  }

  return {
    url,
    setupLink,
    databaseUrl,
    services,
    db,
    stranger: createClient(url),
    addPlant,
    addMember,
    addKey,
    close,
  };
}
