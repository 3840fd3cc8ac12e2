import { type Message, message } from '@paintloop/model';
import { type Db, type Transaction, takeTurn } from '../../platform/database/client.ts';
import type { User } from '../../platform/database/generated/client.ts';
import { ForbiddenError, NotFoundError } from '../../platform/refusals.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { hashNewPassword, PASSWORD_PROVIDER, setPassword } from './accounts.ts';
import { isBeyondAdmin, recordInEveryPlant, subjectOf } from './members.ts';
import { daysFromNow, hashOf, newToken, type OneTimeLink } from './tokens.ts';

const VALID_DAYS = 1;

/**
 * A second link for one member replaces the first.
 * @throws ForbiddenError
 */
export async function createResetLink(
  tx: Transaction,
  author: Author,
  membershipId: string,
  origin: string,
): Promise<OneTimeLink> {
  const { user, plantId } = await tx.membership.findUniqueOrThrow({
    where: { id: membershipId },
    include: { user: true },
  });
  const objection = await objectionToReset(tx, author.userId, user.id);
  if (objection) throw new ForbiddenError(objection);
  const token = newToken();
  const terms = { tokenHash: hashOf(token), createdById: author.userId, expiresAt: daysFromNow(VALID_DAYS) };
  await tx.passwordReset.upsert({
    where: { membershipId },
    create: { membershipId, ...terms },
    update: terms,
  });
  await recordChange(tx, author, { plantId, action: 'member.resetLinkCreated', subject: subjectOf(user) });
  return { url: `${origin}/reset-password/${token}`, expiresAt: terms.expiresAt };
}

/** Whose password the link sets. It is judged afresh, as they may have joined another plant since. */
export async function findReset(db: Transaction, token: string): Promise<User | null> {
  const reset = await db.passwordReset.findUnique({
    where: { tokenHash: hashOf(token), expiresAt: { gt: new Date() } },
    select: { createdById: true, membership: { select: { user: true } } },
  });
  if (!reset) return null;
  const { user } = reset.membership;
  return (await objectionToReset(db, reset.createdById, user.id)) ? null : user;
}

/** @throws NotFoundError or InputError */
export async function resetPasswordByLink(db: Db, token: string, password: string): Promise<User> {
  const { email } = await requireReset(db, token);
  const hash = await hashNewPassword(password);
  return db.$transaction(async (tx) => {
    await takeTurn(tx, `account:${email}`);
    const user = await requireReset(tx, token);
    await resetPassword(tx, { userId: user.id, apiKeyId: null }, user, hash);
    return user;
  });
}

export async function resetPassword(
  tx: Transaction,
  author: Author | null,
  user: User,
  hash: string,
): Promise<void> {
  await setPassword(tx, user.id, hash);
  await recordInEveryPlant(tx, author, user.id, { action: 'member.passwordReset' });
}

async function requireReset(db: Transaction, token: string): Promise<User> {
  const user = await findReset(db, token);
  if (user) return user;
  throw new NotFoundError(
    message('deadLink', {
      en: 'This link has been used or has expired. Ask an admin for a new one.',
      zh: '此链接已被使用或已过期，请联系管理员重新生成。',
    }),
  );
}

/** Whoever holds a reset link can become that person, so it must give the admin nothing new. */
async function objectionToReset(
  db: Transaction,
  adminId: string,
  userId: string,
): Promise<Message | undefined> {
  if (await isBeyondAdmin(db, adminId, userId)) {
    return message('memberElsewhere', {
      en: 'This person also belongs to a plant that you do not administer. Whoever runs the server can reset their password with "paintloop reset-password".',
      zh: '该成员还属于您未管理的其他工厂。请联系服务器管理员使用“paintloop reset-password”重置其密码。',
    });
  }
  if (!(await db.account.findFirst({ where: { userId, providerId: PASSWORD_PROVIDER } }))) {
    return message('companyAccount', {
      en: 'This person uses company sign-in, and has no password here.',
      zh: '该成员使用企业账号登录，在本系统中没有密码。',
    });
  }
  return undefined;
}
