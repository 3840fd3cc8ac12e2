import { message } from '@paintloop/model';
import type { Transaction } from '../database/client.ts';
import { Refusal } from '../refusals.ts';
import { builder } from './builder.ts';
import { ErrorInterface } from './errors.ts';

interface LatestSave {
  name: string;
  version: number;
  savedBy: string | undefined;
  savedAt: Date;
}

export class VersionConflictError extends Refusal {
  readonly latest: LatestSave;

  constructor(latest: LatestSave) {
    const { name, version, savedBy } = latest;
    super(
      message('versionConflict', {
        en: `${savedBy ?? 'Someone else'} saved ${name} as version ${version} while you were editing. Your edit has not been saved.`,
        zh: `在您编辑期间，${savedBy ?? '其他人'}已将${name}保存为第 ${version} 版。您的修改尚未保存。`,
      }),
    );
    this.latest = latest;
  }
}

/** A row that counts its saves. */
export interface Versioned {
  name: string;
  version: number;
  authorId: string | null;
  updatedAt: Date;
}

/**
 * A save that names no version is taken to start from the stored one.
 * @throws VersionConflictError
 */
export async function refuseStale(
  tx: Transaction,
  { name, version, authorId, updatedAt }: Versioned,
  baseVersion: number | null | undefined,
): Promise<void> {
  if ((baseVersion ?? version) === version) return;
  const author = authorId
    ? await tx.user.findUnique({ where: { id: authorId }, select: { name: true } })
    : null;
  throw new VersionConflictError({ name, version, savedBy: author?.name, savedAt: updatedAt });
}

/** The columns that a save over `before` writes. */
export function nextVersion(
  before: { version: number },
  author: { userId: string },
): Omit<Versioned, 'name'> {
  return { version: before.version + 1, authorId: author.userId, updatedAt: new Date() };
}

export const VERSION_DESCRIPTION = 'Rises with each save. Send it as `baseVersion` with an edit.';

export const optionalBaseVersionArg = builder.args((t) => ({
  baseVersion: t.int({
    description: 'The `version` that your edit started from. Without it, the edit is saved over any version.',
  }),
}));

builder.objectType(VersionConflictError, {
  name: 'VersionConflictError',
  description:
    'Someone saved first, so nothing was changed. Look at their version, then send the edit again with this `version` as `baseVersion`.',
  interfaces: [ErrorInterface],
  fields: (t) => ({
    version: t.int({
      description: 'The version that is stored now.',
      resolve: ({ latest }) => latest.version,
    }),
    savedBy: t.string({
      description: 'The name of the person who saved it.',
      nullable: true,
      resolve: ({ latest }) => latest.savedBy,
    }),
    savedAt: t.field({
      description: 'When it was saved.',
      type: 'DateTime',
      resolve: ({ latest }) => latest.savedAt,
    }),
  }),
});
