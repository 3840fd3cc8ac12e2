import { nameKey, nameSchema, parseWith } from '@paintloop/model';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { nextVersion, refuseStale } from '../../platform/graphql/version-conflict.ts';
import { optionalTextSchema } from '../../platform/input/optional.ts';
import { refuse, refuseArchived } from '../../platform/input/refuse.ts';
import { type Author, changedFields, recordChange } from '../audit/record-change.ts';
import { lockCatalogue } from './entry-tables.ts';

const partSchema = z.object({
  number: nameSchema,
  name: optionalTextSchema,
  categoryId: z.string(),
  colourId: z.string().nullish(),
});

const WITH_NAMES = { category: { select: { name: true } }, colour: { select: { name: true } } } as const;

interface NamedPart {
  number: string;
  name: string | null;
  category: { name: string };
  colour: { name: string } | null;
}

/** @throws InputError */
export async function createPart(
  tx: Transaction,
  author: Author,
  plantId: string,
  input: unknown,
): Promise<RowRef> {
  const fields = parseWith(partSchema, input);
  await lockCatalogue(tx, plantId);
  const numberKey = await freeNumberKey(tx, plantId, fields.number);
  const part = await tx.part.create({
    data: { ...fields, numberKey, plantId, authorId: author.userId },
    include: WITH_NAMES,
  });
  const subject = { type: 'Part', id: part.id, name: part.number };
  await recordChange(tx, author, { plantId, action: 'part.created', subject, after: summaryOf(part) });
  return { id: part.id, plantId };
}

/** @throws InputError, VersionConflictError */
export async function updatePart(
  tx: Transaction,
  author: Author,
  id: string,
  input: unknown,
  baseVersion?: number | null,
): Promise<RowRef> {
  const fields = parseWith(partSchema, input);
  const { plantId } = await tx.part.findUniqueOrThrow({ where: { id }, select: ROW_REF });
  await lockCatalogue(tx, plantId);
  const before = await tx.part.findUniqueOrThrow({ where: { id }, include: WITH_NAMES });
  refuseArchived('id', { ...before, name: before.number });
  if (changedFields(before, fields).length === 0) return { id, plantId };
  await refuseStale(tx, { ...before, name: before.number }, baseVersion);
  const numberKey = await freeNumberKey(tx, plantId, fields.number, id);
  const after = await tx.part.update({
    where: { id },
    data: { ...fields, numberKey, ...nextVersion(before, author) },
    include: WITH_NAMES,
  });
  await recordChange(tx, author, {
    plantId,
    action: 'part.updated',
    subject: { type: 'Part', id, name: after.number },
    before: summaryOf(before),
    after: summaryOf(after),
  });
  return { id, plantId };
}

async function freeNumberKey(
  tx: Transaction,
  plantId: string,
  number: string,
  ownId?: string,
): Promise<string> {
  const numberKey = nameKey(number);
  const holder = await tx.part.findUnique({ where: { plantId_numberKey: { plantId, numberKey } } });
  if (!holder || holder.id === ownId) return numberKey;
  refuseArchived('number', { ...holder, name: holder.number });
  return refuse('number', 'nameTaken', {
    en: `There is already a part numbered ${holder.number}.`,
    zh: `已有编号为 ${holder.number} 的零件。`,
  });
}

function summaryOf({ number, name, category, colour }: NamedPart): object {
  return { number, name, category: category.name, colour: colour?.name ?? null };
}
