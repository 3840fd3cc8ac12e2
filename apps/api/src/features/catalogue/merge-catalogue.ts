import { type Fault, limitFaults, parseWith, type RuleSubject } from '@paintloop/model';
import type { Catalogue } from '@paintloop/sheets';
import { z } from 'zod';
import type { Transaction } from '../../platform/database/client.ts';
import { nextVersion } from '../../platform/graphql/version-conflict.ts';
import { withoutUndefined } from '../../platform/input/optional.ts';
import { refuseFaults } from '../../platform/input/refuse.ts';
import { type Author, changedFields, recordChange } from '../audit/record-change.ts';
import { categorySchema, colourSchema, type EntryInput, swatchFaults } from './entry-schemas.ts';
import { ENTRY_TABLES, lockCatalogue } from './entry-tables.ts';
import { type MergeCount, mergeParts } from './merge-parts.ts';
import { distinctAliases, formerNames, type NamedEntry, Spellings } from './spellings.ts';

const listSchema = z.object({
  colours: z.array(colourSchema).default([]),
  categories: z.array(categorySchema).default([]),
});

/** Parts come from a spreadsheet's reader, which has checked them on a thread of its own. */
export type CatalogueList = z.input<typeof listSchema> & { parts?: Catalogue['parts'] };

export type MergeCounts = Record<keyof CatalogueList, MergeCount>;

/**
 * Adds what is new and updates what is known by name, code, alias or part number. Nothing is renamed
 * or removed, aliases are added to, and an archived entry that is listed comes back.
 * @throws InputError, after which the transaction must be rolled back
 */
export async function mergeCatalogue(
  tx: Transaction,
  author: Author,
  plantId: string,
  list: CatalogueList,
): Promise<MergeCounts> {
  const { colours, categories } = parseWith(listSchema, list);
  const { parts = [] } = list;
  const namedByParts = (subject: RuleSubject): EntryInput[] =>
    [...new Set(parts.map((part) => part[subject]))].flatMap((name) => (name ? { name } : []));
  await lockCatalogue(tx, plantId);
  const counts = {
    colours: await mergeEntries(tx, author, 'colour', plantId, [...colours, ...namedByParts('colour')]),
    categories: await mergeEntries(tx, author, 'category', plantId, [
      ...categories,
      ...namedByParts('category'),
    ]),
    parts: await mergeParts(tx, author, plantId, parts),
  };
  const figures = Object.entries(counts)
    .flatMap(([what, { added, changed }]) => [
      [`${what}Added`, added],
      [`${what}Changed`, changed],
    ])
    .filter(([, count]) => count !== 0);
  if (figures.length > 0) {
    const [subject, after] = [{ type: 'Plant', id: plantId }, Object.fromEntries(figures)];
    await recordChange(tx, author, { plantId, action: 'catalogue.merged', subject, after });
  }
  return counts;
}

async function mergeEntries(
  tx: Transaction,
  author: Author,
  subject: RuleSubject,
  plantId: string,
  inputs: EntryInput[],
): Promise<MergeCount> {
  if (inputs.length === 0) return { added: 0, changed: 0 };
  const table = ENTRY_TABLES[subject];
  const stored = new Map((await table.list(tx, { plantId })).map((entry) => [entry.id, entry]));
  const spellings = new Spellings<NamedEntry>([...stored.values()]);
  const merged = new Map<string, NamedEntry>();
  const faults: Fault[] = [];
  for (const [index, input] of inputs.entries()) {
    const known = spellings.find(input.name) ?? (input.code ? spellings.find(input.code) : undefined);
    const base = known
      ? (merged.get(known.id) ?? known)
      : { id: `new ${index}`, name: input.name, code: null, aliases: [], archivedAt: null };
    const { code = base.code, aliases = [] } = input;
    const found = [...swatchFaults(input), ...spellings.clashes({ ...input, code }, base.id)];
    faults.push(...found.map((fault) => ({ ...fault, path: `${table.plural}[${index}].${fault.path}` })));
    const newName = spellings.find(input.name) ? [] : [input.name];
    const edited = { ...base, ...withoutUndefined(input), name: base.name, archivedAt: null };
    const others = [...base.aliases, ...newName, ...aliases, ...formerNames(base, edited)];
    const entry = { ...edited, aliases: distinctAliases(base.name, others) };
    merged.set(entry.id, entry);
    spellings.add(entry);
  }
  const inUse = [...new Map([...stored, ...merged]).values()].filter((entry) => !entry.archivedAt);
  refuseFaults([...limitFaults(table.plural, table.plural, inUse.length), ...faults]);

  const added = [...merged.values()].filter(({ id }) => !stored.has(id));
  await table.insert(
    tx,
    added.map(({ id: _placeholder, ...entry }) => ({ ...entry, plantId, authorId: author.userId })),
  );
  let changed = 0;
  for (const [id, entry] of merged) {
    const before = stored.get(id);
    if (!before || changedFields(before, entry).length === 0) continue;
    await table.update(tx, id, { ...entry, ...nextVersion(before, author), archivedAt: null });
    changed++;
  }
  return { added: added.length, changed };
}
