import { message } from '@paintloop/model';
import type { Actor } from '../../platform/authorisation/actor.ts';
import { type Db, type Transaction, takeTurn } from '../../platform/database/client.ts';
import type { Invitation, Role, User } from '../../platform/database/generated/client.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { ForbiddenError, NotFoundError } from '../../platform/refusals.ts';
import { type Author, recordChange } from '../audit/record-change.ts';
import { COMPANY_PROVIDER, hashNewPassword, parseEmail, parseName, setPassword } from './accounts.ts';
import { subjectOf } from './members.ts';
import { daysFromNow, hashOf, newToken, type OneTimeLink } from './tokens.ts';

const VALID_DAYS = 7;

export interface OpenInvitation extends Invitation {
  plantName: string;
  /** Whether the person must sign in to accept, rather than choose a password. */
  hasAccount: boolean;
}

/**
 * A second invitation to one address replaces the first.
 * @throws InputError
 */
export async function invite(
  tx: Transaction,
  author: Author,
  { plantId, role, ...input }: { plantId: string; email: string; role: Role },
  origin: string,
): Promise<OneTimeLink> {
  const email = parseEmail(input.email);
  if (await tx.membership.findFirst({ where: { plantId, user: { email } } })) {
    refuse('email', 'alreadyMember', { en: `${email} is a member already.`, zh: `${email} 已经是成员。` });
  }
  const token = newToken();
  const terms = {
    role,
    tokenHash: hashOf(token),
    createdById: author.userId,
    createdAt: new Date(),
    expiresAt: daysFromNow(VALID_DAYS),
  };
  const { id } = await tx.invitation.upsert({
    where: { plantId_email: { plantId, email } },
    create: { plantId, email, ...terms },
    update: terms,
  });
  const subject = { type: 'Invitation', id, name: email };
  await recordChange(tx, author, { plantId, action: 'invitation.created', subject, after: { role } });
  return { url: `${origin}/invite/${token}`, expiresAt: terms.expiresAt };
}

export async function revokeInvitation(tx: Transaction, author: Author, id: string): Promise<void> {
  const invitation = await tx.invitation.findUnique({ where: { id } });
  const { count } = await tx.invitation.deleteMany({ where: { id } });
  if (!invitation || count === 0) throw new NotFoundError();
  const subject = { type: 'Invitation', id, name: invitation.email };
  await recordChange(tx, author, { plantId: invitation.plantId, action: 'invitation.revoked', subject });
}

export async function findInvitation(db: Transaction, token: string): Promise<OpenInvitation | null> {
  const invitation = await db.invitation.findUnique({
    where: { tokenHash: hashOf(token), expiresAt: { gt: new Date() } },
    include: { plant: { select: { name: true } } },
  });
  if (!invitation) return null;
  return { ...invitation, plantName: invitation.plant.name, hasAccount: await hasAccount(db, invitation) };
}

/**
 * The inviting admin holds the link too, so it must never open an account that matters to another
 * plant. Only a former member of this plant alone may start afresh: nobody else could reset their password.
 */
async function hasAccount(db: Transaction, { email, plantId }: Invitation): Promise<boolean> {
  const matters = [
    { memberships: { some: {} } },
    { accounts: { some: { providerId: COMPANY_PROVIDER } } },
    { auditEntries: { some: { plantId: { not: plantId } } } },
  ];
  return (await db.user.count({ where: { email, OR: matters } })) > 0;
}

/** @throws NotFoundError, ForbiddenError or InputError */
export async function acceptInvitation(
  db: Db,
  actor: Actor | null,
  token: string,
  account: { name: string; password: string } | null | undefined,
): Promise<OpenInvitation> {
  const { email } = await requireInvitation(db, token);
  const chosen = account && {
    name: parseName('name', account.name),
    hash: await hashNewPassword(account.password),
  };
  return db.$transaction(async (tx) => {
    await takeTurn(tx, `account:${email}`);
    const invitation = await requireInvitation(tx, token);
    const { id, plantId, role } = invitation;
    if ((await tx.invitation.deleteMany({ where: { id } })).count === 0) throw new NotFoundError(DEAD_LINK);
    const user =
      chosen && !invitation.hasAccount
        ? await openAccount(tx, email, chosen)
        : await signedInAs(tx, actor, invitation);
    await tx.membership.createMany({ data: { plantId, userId: user.id, role }, skipDuplicates: true });
    const author = { userId: user.id, apiKeyId: null };
    await recordChange(tx, author, {
      plantId,
      action: 'member.joined',
      subject: subjectOf(user),
      after: { role },
    });
    return invitation;
  });
}

async function requireInvitation(db: Transaction, token: string): Promise<OpenInvitation> {
  const invitation = await findInvitation(db, token);
  if (!invitation) throw new NotFoundError(DEAD_LINK);
  return invitation;
}

async function openAccount(
  tx: Transaction,
  email: string,
  { name, hash }: { name: string; hash: string },
): Promise<User> {
  const user = await tx.user.upsert({ where: { email }, create: { email, name }, update: { name } });
  await setPassword(tx, user.id, hash);
  return user;
}

async function signedInAs(
  tx: Transaction,
  actor: Actor | null,
  { email, hasAccount }: OpenInvitation,
): Promise<User> {
  const user = actor?.sessionId && (await tx.user.findUnique({ where: { id: actor.userId, email } }));
  if (user) return user;
  if (!hasAccount)
    refuse('account', 'missing', { en: 'Choose a name and a password.', zh: '请填写姓名并设置密码。' });
  throw new ForbiddenError(
    message('signInFirst', {
      en: `${email} has an account already. Sign in to it, then open this link again.`,
      zh: `${email} 已有账户。请先登录该账户，再打开此链接。`,
    }),
  );
}

const DEAD_LINK = message('deadLink', {
  en: 'This invitation has been used, withdrawn or has expired. Ask an admin for a new one.',
  zh: '此邀请已被使用、撤回或已过期，请联系管理员重新邀请。',
});
