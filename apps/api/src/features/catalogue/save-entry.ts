import { limitFaults, parseWith, type RuleSubject } from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { nextVersion, refuseStale } from '../../platform/graphql/version-conflict.ts';
import { withoutUndefined } from '../../platform/input/optional.ts';
import { refuseArchived, refuseFaults } from '../../platform/input/refuse.ts';
import { type Author, changedFields, recordChange } from '../audit/record-change.ts';
import { swatchFaults } from './entry-schemas.ts';
import { ENTRY_TABLES, lockCatalogue } from './entry-tables.ts';
import { distinctAliases, formerNames, Spellings } from './spellings.ts';

/**
 * Adds a colour or a category.
 * @throws InputError
 */
export async function createEntry(
  tx: Transaction,
  author: Author,
  subject: RuleSubject,
  plantId: string,
  input: unknown,
): Promise<RowRef> {
  const table = ENTRY_TABLES[subject];
  const { code = null, aliases = [], ...fields } = parseWith(table.schema, input);
  await lockCatalogue(tx, plantId);
  const entries = await table.list(tx, { plantId });
  refuseFaults([
    ...swatchFaults(fields),
    ...new Spellings(entries).clashes({ ...fields, code, aliases }, undefined),
    ...limitFaults('', table.plural, entries.filter((entry) => !entry.archivedAt).length + 1),
  ]);
  const after = { ...fields, code, aliases: distinctAliases(fields.name, aliases) };
  const [{ id, name }] = await table.insert(tx, [{ ...after, plantId, authorId: author.userId }]);
  await recordChange(tx, author, {
    plantId,
    action: `${subject}.created`,
    subject: { type: table.type, id, name },
    after,
  });
  return { id, plantId };
}

/**
 * Changes a colour or a category. A former name becomes an alias, so that the orders and rules
 * that use it still mean this entry.
 * @throws InputError, VersionConflictError
 */
export async function updateEntry(
  tx: Transaction,
  author: Author,
  subject: RuleSubject,
  id: string,
  input: unknown,
  baseVersion?: number | null,
): Promise<RowRef> {
  const table = ENTRY_TABLES[subject];
  const fields = parseWith(table.schema, input);
  const [{ plantId }] = await table.list(tx, { id });
  await lockCatalogue(tx, plantId);
  const entries = await table.list(tx, { plantId });
  const [before] = entries.filter((entry) => entry.id === id);
  refuseArchived('id', before);
  const edited = { ...before, ...withoutUndefined(fields) };
  const { name, aliases = before.aliases } = fields;
  const after = { ...fields, aliases: distinctAliases(name, [...aliases, ...formerNames(before, edited)]) };
  if (changedFields(before, after).length === 0) return { id, plantId };
  await refuseStale(tx, before, baseVersion);
  refuseFaults([...swatchFaults(fields), ...new Spellings(entries).clashes(edited, id)]);
  await table.update(tx, id, { ...after, ...nextVersion(before, author) });
  await recordChange(tx, author, {
    plantId,
    action: `${subject}.updated`,
    subject: { type: table.type, id, name },
    before,
    after,
  });
  return { id, plantId };
}
