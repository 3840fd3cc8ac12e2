import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '../../platform/database/client.ts';
import type { Prisma } from '../../platform/database/generated/client.ts';
import type { AuditAction } from './actions.ts';

/** Who makes a change: a person, perhaps through a key of theirs. */
export interface Author {
  userId: string;
  apiKeyId: string | null;
}

export interface Change {
  plantId: string;
  action: AuditAction;
  /** `type` is the GraphQL type and `id` the database id. */
  subject: { type: string; id: string; name?: string | null };
  /** Only the fields of `after` that differ from `before` are kept. Never put a secret here. */
  before?: object;
  after?: object;
}

export interface FieldChange {
  field: string;
  before: unknown;
  after: unknown;
}

/** Writes to the audit trail. `author` is null for an operator at the command line. */
export async function recordChange(
  tx: Transaction,
  author: Author | null,
  { plantId, action, subject, before = {}, after = {} }: Change,
): Promise<void> {
  await tx.auditEntry.createMany({
    data: {
      plantId,
      action,
      authorId: author?.userId,
      apiKeyId: author?.apiKeyId,
      subjectType: subject.type,
      subjectId: subject.id,
      subjectName: subject.name,
      details: changedFields(before, after) as unknown as Prisma.InputJsonValue,
    },
  });
}

/** A field that is undefined in `after` was left as it was. */
export function changedFields(before: object, after: object): FieldChange[] {
  return Object.entries(after)
    .map(([field, value]) => ({ field, before: Reflect.get(before, field) ?? null, after: value }))
    .filter((change) => change.after !== undefined && !isDeepStrictEqual(change.before, change.after));
}
