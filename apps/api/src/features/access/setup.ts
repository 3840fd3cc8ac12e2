import { message } from '@paintloop/model';
import { type Db, type Transaction, takeTurn } from '../../platform/database/client.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { NotFoundError } from '../../platform/refusals.ts';
import { hashNewPassword, parseEmail, parseName, setPassword } from './accounts.ts';
import { createPlant } from './create-plant.ts';
import { hashOf, sharedSecret } from './tokens.ts';

export interface FirstAdmin {
  email: string;
  password: string;
  plantName: string;
  /** The part of the address before the @, unless given. */
  name?: string | null;
  timeZone?: string | null;
}

export async function needsSetup(db: Transaction): Promise<boolean> {
  return !(await db.user.findFirst({ select: { id: true } }));
}

/** Every process and every start gives the same link, until it is used. Null once there is an admin. */
export function createSetupLink({ db }: { db: Db }, origin: string): Promise<string | null> {
  return db.$transaction(async (tx) => {
    await takeTurn(tx, 'setup');
    return (await needsSetup(tx)) ? `${origin}/setup?token=${await sharedSecret(tx, 'setup')}` : null;
  });
}

export async function setupLinkWorks(db: Db, token: string): Promise<boolean> {
  const secret = await db.secret.findUnique({ where: { name: 'setup' } });
  // Hashes are compared, so that the time taken says nothing about the token.
  return secret !== null && hashOf(secret.value) === hashOf(token);
}

/** @throws NotFoundError or InputError */
export async function setUpByLink(db: Db, token: string, admin: FirstAdmin): ReturnType<typeof setUp> {
  if (await setupLinkWorks(db, token)) return setUp(db, admin);
  throw new NotFoundError(
    message('deadLink', {
      en: 'This setup link is wrong, or has been used. The server prints the link when it starts.',
      zh: '此初始化链接有误或已被使用。服务器启动时会显示该链接。',
    }),
  );
}

/**
 * Creates the first admin and their plant.
 * @throws InputError, also when that has been done already
 */
export async function setUp(db: Db, admin: FirstAdmin): Promise<{ plantId: string; userId: string }> {
  const email = parseEmail(admin.email);
  const name = parseName('name', admin.name ?? email.split('@')[0]);
  const plantName = parseName('plantName', admin.plantName);
  const hash = await hashNewPassword(admin.password);
  return db.$transaction(async (tx) => {
    await takeTurn(tx, 'setup');
    if (!(await needsSetup(tx))) {
      refuse('', 'alreadySetUp', {
        en: 'This installation has its first admin already. Admins add people and plants in the dashboard.',
        zh: '本系统已有首位管理员。管理员可在界面中添加成员和工厂。',
      });
    }
    const { id: userId } = await tx.user.create({ data: { email, name } });
    await setPassword(tx, userId, hash);
    const plantId = await createPlant(
      tx,
      { userId, apiKeyId: null },
      { name: plantName, timeZone: admin.timeZone },
    );
    await tx.secret.deleteMany({ where: { name: 'setup' } });
    return { plantId, userId };
  });
}
