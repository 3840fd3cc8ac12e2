import { lineSchema, nameKey, parseWith } from '@paintloop/model';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { nextVersion, refuseStale } from '../../platform/graphql/version-conflict.ts';
import { refuse, refuseArchived } from '../../platform/input/refuse.ts';
import { type Author, changedFields, recordChange } from '../audit/record-change.ts';

/** @throws InputError */
export async function createLine(
  tx: Transaction,
  author: Author,
  plantId: string,
  input: unknown,
): Promise<RowRef> {
  const after = parseWith(lineSchema, input);
  await claimName(tx, plantId, after.name);
  const line = await tx.line.create({
    data: { ...after, plantId, authorId: author.userId },
    select: ROW_REF,
  });
  const subject = { type: 'Line', id: line.id, name: after.name };
  await recordChange(tx, author, { plantId, action: 'line.created', subject, after });
  return line;
}

/**
 * Fields that are left out stay as they are.
 * @throws InputError, VersionConflictError
 */
export async function updateLine(
  tx: Transaction,
  author: Author,
  id: string,
  input: unknown,
  baseVersion?: number | null,
): Promise<RowRef> {
  const after = parseWith(lineSchema, input);
  await takeTurn(tx, id);
  const before = await tx.line.findUniqueOrThrow({ where: { id } });
  const { plantId } = before;
  refuseArchived('id', before);
  if (changedFields(before, after).length === 0) return { id, plantId };
  await refuseStale(tx, before, baseVersion);
  await claimName(tx, plantId, after.name, id);
  await tx.line.update({ where: { id }, data: { ...after, ...nextVersion(before, author) } });
  const subject = { type: 'Line', id, name: after.name };
  await recordChange(tx, author, { plantId, action: 'line.updated', subject, before, after });
  return { id, plantId };
}

/** An archived line keeps its name, so that a name in a report means one line. */
async function claimName(tx: Transaction, plantId: string, name: string, ownId?: string): Promise<void> {
  await takeTurn(tx, `lines of ${plantId}`);
  const lines = await tx.line.findMany({ where: { plantId } });
  const holder = lines.find((line) => line.id !== ownId && nameKey(line.name) === nameKey(name));
  if (!holder) return;
  refuseArchived('name', holder);
  refuse('name', 'nameTaken', {
    en: `There is already a line called ${holder.name}.`,
    zh: `已有名为${holder.name}的产线。`,
  });
}
