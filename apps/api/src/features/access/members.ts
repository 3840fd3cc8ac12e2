import { message } from '@paintloop/model';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import type { Membership, Role, User } from '../../platform/database/generated/client.ts';
import { notify } from '../../platform/events/notify.ts';
import { ConflictError, NotFoundError } from '../../platform/refusals.ts';
import { type Author, type Change, recordChange } from '../audit/record-change.ts';
import { signOutEverywhere } from './accounts.ts';
import { revokeKey } from './keys.ts';

type Member = Membership & { user: User };

export function subjectOf({ id, name, email }: User): Change['subject'] {
  return { type: 'Person', id, name: `${name} (${email})` };
}

/** A person's name and ways of signing in hold in all their plants, so each trail records a change to them. */
export async function recordInEveryPlant(
  tx: Transaction,
  author: Author | null,
  userId: string,
  change: Omit<Change, 'plantId' | 'subject'>,
): Promise<void> {
  for (const { plantId, user } of await tx.membership.findMany({
    where: { userId },
    include: { user: true },
  })) {
    await recordChange(tx, author, { ...change, plantId, subject: subjectOf(user) });
  }
}

/** Whether the person belongs to a plant that this admin does not administer. */
export async function isBeyondAdmin(db: Transaction, adminId: string, userId: string): Promise<boolean> {
  const plant = { memberships: { none: { userId: adminId, role: 'ADMIN' as const } } };
  return (await db.membership.count({ where: { userId, plant } })) > 0;
}

export async function renameSelf(tx: Transaction, author: Author, name: string): Promise<User> {
  const where = { id: author.userId };
  const before = await tx.user.findUniqueOrThrow({ where });
  if (before.name === name) return before;
  const user = await tx.user.update({ where, data: { name } });
  await recordInEveryPlant(tx, author, user.id, { action: 'member.renamed', before, after: { name } });
  return user;
}

/** @throws ConflictError for the last admin */
export async function changeRole(
  tx: Transaction,
  author: Author,
  id: string,
  role: Role,
): Promise<Membership> {
  const member = await takeMember(tx, id);
  if (member.role === role) return member;
  await stepDown(tx, member);
  const changed = await tx.membership.update({ where: { id }, data: { role } });
  await recordChange(tx, author, {
    plantId: member.plantId,
    action: 'member.roleChanged',
    subject: subjectOf(member.user),
    before: { role: member.role },
    after: { role },
  });
  await notify(tx, 'access', member.userId);
  return changed;
}

/**
 * Their keys go too: they may have kept a copy. What they made stays, under their name.
 * @throws ConflictError for the last admin
 */
export async function removeMember(tx: Transaction, author: Author, id: string): Promise<void> {
  const member = await takeMember(tx, id);
  const { plantId, userId } = member;
  await stepDown(tx, member);
  await tx.membership.delete({ where: { id } });
  for (const key of await tx.apiKey.findMany({ where: { plantId, ownerId: userId, revokedAt: null } })) {
    await revokeKey(tx, author, key.id);
  }
  await recordChange(tx, author, { plantId, action: 'member.removed', subject: subjectOf(member.user) });
  if ((await tx.membership.count({ where: { userId } })) === 0) await signOutEverywhere(tx, userId);
  await notify(tx, 'access', userId);
}

/** Changes to a plant's members take turns, or its two last admins could remove each other at once. */
async function takeMember(tx: Transaction, id: string): Promise<Member> {
  const found = await tx.membership.findUnique({ where: { id } });
  if (found) await takeTurn(tx, `members:${found.plantId}`);
  const member = await tx.membership.findUnique({ where: { id }, include: { user: true } });
  if (!member) throw new NotFoundError();
  return member;
}

async function stepDown(tx: Transaction, { role, plantId, userId }: Member): Promise<void> {
  if (role !== 'ADMIN') return;
  if ((await tx.membership.count({ where: { plantId, role } })) === 1) {
    throw new ConflictError(
      message('lastAdmin', {
        en: 'A plant needs an admin. Make someone else an admin first.',
        zh: '工厂至少需要一位管理员，请先将其他成员设为管理员。',
      }),
    );
  }
  // They have seen the links of their invitations, and could come back by one.
  await tx.invitation.deleteMany({ where: { plantId, createdById: userId } });
}
