import { message, nameKey, nameSchema, parseWith } from '@paintloop/model';
import { type ImportProfile, importProfileSchema } from '@paintloop/sheets';
import { z } from 'zod';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { LimitError, NotFoundError } from '../../platform/refusals.ts';
import { type Author, recordChange } from '../audit/record-change.ts';

/** Every import tries them all. */
export const MOST_PROFILES = 50;

/** The order in which they are tried. */
export const LATEST_SAVED_FIRST = [{ savedAt: 'desc' } as const, { id: 'desc' } as const];

interface StoredProfile {
  name: string;
  content: string;
}

const inputSchema = z.object({
  name: nameSchema,
  content: importProfileSchema.transform(({ $schema, name, ...content }) => JSON.stringify(content)),
});

/** As the reader and the command's `--profile` take it. */
export function profileIn({ name, content }: StoredProfile): ImportProfile {
  return { name, ...JSON.parse(content) };
}

function audited(profile: StoredProfile): object {
  const { name, headers, options } = profileIn(profile);
  return { name, headers: JSON.stringify(headers), answers: JSON.stringify(options) };
}

/** @throws InputError or LimitError */
export async function createProfile(
  tx: Transaction,
  author: Author,
  plantId: string,
  input: unknown,
): Promise<RowRef> {
  const after = parseWith(inputSchema, input);
  const others = await lockProfiles(tx, plantId);
  assertNameFree(after.name, others);
  if (others.length >= MOST_PROFILES) {
    throw new LimitError(
      message('tooManyProfiles', {
        en: `This plant is at its limit of ${MOST_PROFILES} import profiles. Remove one that is no longer used.`,
        zh: `本工厂的导入方案已达 ${MOST_PROFILES} 个的上限。请先删除不再使用的方案。`,
      }),
    );
  }
  const created = await tx.importProfile.create({ data: { ...after, plantId }, select: ROW_REF });
  const subject = { type: 'ImportProfile', id: created.id, name: after.name };
  await recordChange(tx, author, {
    plantId,
    action: 'importProfile.created',
    subject,
    after: audited(after),
  });
  return created;
}

/**
 * What is left out stays as it is.
 * @throws InputError or NotFoundError
 */
export async function updateProfile(
  tx: Transaction,
  author: Author,
  id: string,
  input: object,
): Promise<RowRef> {
  const change = parseWith(inputSchema.partial(), input);
  const before = await lockProfile(tx, id);
  const { plantId } = before;
  const { name = before.name, content = before.content } = change;
  if (name === before.name && content === before.content) return { id, plantId };
  const others = (await lockProfiles(tx, plantId)).filter((other) => other.id !== id);
  assertNameFree(name, others);
  const savedAt = content === before.content ? undefined : new Date();
  await tx.importProfile.update({ where: { id }, data: { name, content, savedAt } });
  await recordChange(tx, author, {
    plantId,
    action: 'importProfile.updated',
    subject: { type: 'ImportProfile', id, name },
    before: audited(before),
    after: audited({ name, content }),
  });
  return { id, plantId };
}

/**
 * @returns the id of its plant
 * @throws NotFoundError
 */
export async function removeProfile(tx: Transaction, author: Author, id: string): Promise<string> {
  const { plantId, name } = await lockProfile(tx, id);
  await tx.importProfile.delete({ where: { id } });
  const subject = { type: 'ImportProfile', id, name };
  await recordChange(tx, author, { plantId, action: 'importProfile.removed', subject });
  return plantId;
}

/** Profiles are deleted, not archived, so one may be gone since the gate saw it. */
export async function findProfile(db: Transaction, id: string): Promise<StoredProfile & RowRef> {
  const profile = await db.importProfile.findUnique({ where: { id } });
  if (!profile) throw new NotFoundError();
  return profile;
}

async function lockProfile(tx: Transaction, id: string): Promise<StoredProfile & RowRef> {
  await takeTurn(tx, id);
  return findProfile(tx, id);
}

async function lockProfiles(tx: Transaction, plantId: string): Promise<{ id: string; name: string }[]> {
  await takeTurn(tx, `import profiles of ${plantId}`);
  return tx.importProfile.findMany({ where: { plantId }, select: { id: true, name: true } });
}

function assertNameFree(name: string, others: { name: string }[]): void {
  const holder = others.find((other) => nameKey(other.name) === nameKey(name));
  if (!holder) return;
  refuse('name', 'nameTaken', {
    en: `There is already an import profile called ${holder.name}.`,
    zh: `已有名为${holder.name}的导入方案。`,
  });
}
