import type { ObjectRef } from '@pothos/core';
import { transact } from '../../platform/context.ts';
import { type Transaction, takeTurn } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { builder, type SchemaTypes } from '../../platform/graphql/builder.ts';
import { type Author, recordChange } from '../audit/record-change.ts';

const TABLES = {
  Line: 'line',
  Colour: 'colour',
  Category: 'category',
  Part: 'part',
  Order: 'order',
  RuleSet: 'ruleSet',
} as const;
type Archivable = keyof typeof TABLES;

interface ArchivableTable {
  findUniqueOrThrow(
    query: object,
  ): Promise<RowRef & { name?: string; number?: string; archivedAt: Date | null }>;
  updateMany(query: object): Promise<unknown>;
}

/**
 * Asked before a row comes back, where a plant may have only so many in use.
 * @throws InputError
 */
type AssertRoom = (tx: Transaction, plantId: string) => Promise<void>;

export const includeArchivedArg = builder.args((t) => ({
  includeArchived: t.boolean({ description: 'Also list those that are archived.', defaultValue: false }),
}));

export function unlessArchived({ includeArchived }: { includeArchived?: boolean | null }): {
  archivedAt?: null;
} {
  return includeArchived ? {} : { archivedAt: null };
}

/** Adds `archiveX` and `unarchiveX`. Nothing is ever deleted, since a run may have used it. */
export function addArchiveMutations(
  type: ObjectRef<SchemaTypes, RowRef>,
  name: Archivable,
  noun: string,
  assertRoom?: AssertRoom,
): void {
  const descriptions = {
    archive: `Hides ${noun} from lists and closes it to edits. Runs that used it keep it.`,
    unarchive: `Brings back ${noun} that was archived.`,
  };
  for (const [verb, description] of Object.entries(descriptions)) {
    builder.mutationField(`${verb}${name}`, (t) =>
      t.field({
        type,
        description,
        access: 'PLANNER',
        errors: {},
        args: { id: t.arg.id({ of: name, required: true, description: 'Which one.' }) },
        resolve: (_root, { id }, context) =>
          transact(context, (tx, author) =>
            setArchived(tx, author, name, id, verb === 'archive', assertRoom),
          ),
      }),
    );
  }
}

async function setArchived(
  tx: Transaction,
  author: Author,
  type: Archivable,
  id: string,
  archived: boolean,
  assertRoom: AssertRoom | undefined,
): Promise<RowRef> {
  const table = TABLES[type];
  const rows = tx[table] as unknown as ArchivableTable;
  await takeTurn(tx, id);
  const select = { ...ROW_REF, archivedAt: true, [type === 'Part' ? 'number' : 'name']: true };
  const { plantId, archivedAt, name, number } = await rows.findUniqueOrThrow({ where: { id }, select });
  if (archived === (archivedAt !== null)) return { id, plantId };
  if (!archived) await assertRoom?.(tx, plantId);
  await rows.updateMany({ where: { id }, data: { archivedAt: archived ? new Date() : null } });
  await recordChange(tx, author, {
    plantId,
    action: `${table}.${archived ? 'archived' : 'unarchived'}`,
    subject: { type, id, name: name ?? number },
  });
  return { id, plantId };
}
