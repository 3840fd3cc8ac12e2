import { nameSchema, parseWith } from '@paintloop/model';
import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import { notify } from '../../platform/events/notify.ts';
import { refuse } from '../../platform/input/refuse.ts';

/** The `providerId` of each kind of account. better-auth chose the first. */
export const PASSWORD_PROVIDER = 'credential';
export const COMPANY_PROVIDER = 'company';

export const PASSWORD_LENGTH = { least: 10, most: 128 };

export const BAD_PASSWORD_LENGTH = {
  en: `A password must have from ${PASSWORD_LENGTH.least} to ${PASSWORD_LENGTH.most} characters.`,
  zh: `密码长度须为 ${PASSWORD_LENGTH.least} 至 ${PASSWORD_LENGTH.most} 个字符。`,
};

const emailSchema = z.string().trim().toLowerCase().max(254).pipe(z.email());

/** @throws InputError */
export function parseEmail(text: string): string {
  return (
    emailSchema.safeParse(text).data ??
    refuse('email', 'invalidEmail', {
      en: 'This is not an email address, such as planner@example.com.',
      zh: '这不是有效的邮箱地址（例如 planner@example.com）。',
    })
  );
}

/** @throws InputError with its fault at `path` */
export function parseName(path: string, text: string): string {
  return parseWith(z.object({ [path]: nameSchema }), { [path]: text })[path];
}

/**
 * Slow by design, so call it before a transaction and not inside one.
 * @throws InputError
 */
export function hashNewPassword(password: string): Promise<string> {
  if (password.length < PASSWORD_LENGTH.least || password.length > PASSWORD_LENGTH.most) {
    refuse('password', 'passwordLength', BAD_PASSWORD_LENGTH);
  }
  return hashPassword(password);
}

/** Whoever knew the old password is signed out. */
export async function setPassword(tx: Transaction, userId: string, hash: string): Promise<void> {
  const account = { providerId: PASSWORD_PROVIDER, accountId: userId };
  await tx.account.upsert({
    where: { providerId_accountId: account },
    create: { ...account, userId, password: hash },
    update: { password: hash },
  });
  await signOutEverywhere(tx, userId);
}

/** Ends a person's sessions and their streams, and the reset links that would start another. */
export async function signOutEverywhere(tx: Transaction, userId: string): Promise<void> {
  await tx.passwordReset.deleteMany({ where: { membership: { userId } } });
  await tx.session.deleteMany({ where: { userId } });
  await notify(tx, 'access', userId);
}
