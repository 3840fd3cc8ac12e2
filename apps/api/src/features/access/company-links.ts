import { message } from '@paintloop/model';
import { type Db, type Transaction, takeTurn } from '../../platform/database/client.ts';
import type { Account, Membership, User } from '../../platform/database/generated/client.ts';
import { ConflictError, ForbiddenError } from '../../platform/refusals.ts';
import type { Author } from '../audit/record-change.ts';
import { COMPANY_PROVIDER, PASSWORD_PROVIDER, signOutEverywhere } from './accounts.ts';
import { isBeyondAdmin, recordInEveryPlant } from './members.ts';

/** The subject at the provider that is this person. Release 0.1.0 could store several: the first holds. */
export function linkOf(db: Transaction, userId: string): Promise<Account | null> {
  return db.account.findFirst({
    where: { userId, providerId: COMPANY_PROVIDER },
    orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
  });
}

/**
 * Follows the writing of a link. Nothing proves that whoever chose the password owns the address, and
 * the provider has now said who does, so the password goes.
 * @throws when another subject was linked at the same moment, having taken this link back
 */
export async function confirmLink(db: Db, { id, userId }: Pick<Account, 'id' | 'userId'>): Promise<void> {
  const isOnlyLink = await db.$transaction(async (tx) => {
    await takeTurn(tx, `link:${userId}`);
    if ((await tx.account.count({ where: { userId, providerId: COMPANY_PROVIDER } })) > 1) {
      await tx.account.delete({ where: { id } });
      return false;
    }
    await tx.account.deleteMany({ where: { userId, providerId: PASSWORD_PROVIDER } });
    await signOutEverywhere(tx, userId);
    await recordInEveryPlant(tx, { userId, apiKeyId: null }, userId, { action: 'member.linked' });
    return true;
  });
  if (!isOnlyLink) throw new Error('This person is linked to another subject.');
}

/**
 * The next subject to come with their address becomes them, in all their plants.
 * @throws ForbiddenError or ConflictError
 */
export async function unlinkMember(tx: Transaction, author: Author, id: string): Promise<Membership> {
  const member = await tx.membership.findUniqueOrThrow({ where: { id }, include: { user: true } });
  if (await isBeyondAdmin(tx, author.userId, member.userId)) {
    throw new ForbiddenError(
      message('memberElsewhere', {
        en: 'This person also belongs to a plant that you do not administer. Whoever runs the server can unlink them with "paintloop unlink".',
        zh: '该成员还属于您未管理的其他工厂。请联系服务器管理员使用“paintloop unlink”解除关联。',
      }),
    );
  }
  if (await unlink(tx, author, member.user)) return member;
  throw new ConflictError(
    message('notLinked', {
      en: 'This person is not linked to a company account.',
      zh: '该成员未关联企业账号。',
    }),
  );
}

/** @returns whether they were linked */
export async function unlink(tx: Transaction, author: Author | null, { id: userId }: User): Promise<boolean> {
  const { count } = await tx.account.deleteMany({ where: { userId, providerId: COMPANY_PROVIDER } });
  if (count === 0) return false;
  await signOutEverywhere(tx, userId);
  await recordInEveryPlant(tx, author, userId, { action: 'member.unlinked' });
  return true;
}
