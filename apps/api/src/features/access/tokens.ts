import { createHash, randomBytes } from 'node:crypto';
import type { Transaction } from '../../platform/database/client.ts';

export function newToken(): string {
  return randomBytes(32).toString('base64url');
}

/** What is stored in a token's place. A fast hash will do: 256 random bits cannot be guessed. */
export function hashOf(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** The installation's secret of this name, made by whichever process asks first. */
export async function sharedSecret(db: Transaction, name: 'sessions' | 'setup'): Promise<string> {
  await db.secret.createMany({ data: { name, value: newToken() }, skipDuplicates: true });
  return (await db.secret.findUniqueOrThrow({ where: { name } })).value;
}

/** A link that is shown once and works once. */
export interface OneTimeLink {
  url: string;
  expiresAt: Date;
}

export function daysFromNow(days: number): Date {
  return new Date(Date.now() + days * 86_400_000);
}
