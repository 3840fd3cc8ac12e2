import { type Fault, limitFaults, nameKey, nameSchema, parseWith, type RuleSubject } from '@paintloop/model';
import { z } from 'zod';
import { type Author, changedFields, recordChange } from '../audit/record-change.ts';
import type { Transaction } from '../database/client.ts';
import { withoutNulls, withoutUndefined } from '../records/optional.ts';
import { refuseFaults } from '../records/refuse.ts';
import { categorySchema, colourSchema, type EntryInput, partFields, swatchFaults } from './entry-schemas.ts';
import { ENTRY_TABLES, lockCatalogue } from './entry-tables.ts';
import { distinctAliases, type NamedEntry, Spellings } from './spellings.ts';

const listSchema = z.object({
  colours: z.array(colourSchema).default([]),
  categories: z.array(categorySchema).default([]),
  parts: z.array(z.object({ ...partFields, category: nameSchema, colour: nameSchema.nullish() })).default([]),
});
export type CatalogueList = z.input<typeof listSchema>;
type ListedPart = z.infer<typeof listSchema>['parts'][number];

export interface MergeCount {
  added: number;
  changed: number;
}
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
  const { colours, categories, parts } = parseWith(listSchema, list);
  const namedByParts = (subject: RuleSubject): EntryInput[] =>
    [...new Set(parts.flatMap((part) => part[subject] ?? []))].map((name) => ({ name }));
  await lockCatalogue(tx, plantId);
  const counts = {
    colours: await mergeEntries(tx, 'colour', plantId, [...colours, ...namedByParts('colour')]),
    categories: await mergeEntries(tx, 'category', plantId, [...categories, ...namedByParts('category')]),
    parts: await mergeParts(tx, plantId, parts),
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
    const found = [
      ...swatchFaults(input),
      ...spellings.clashes({ name: input.name, code, aliases }, base.id),
    ];
    faults.push(...found.map((fault) => ({ ...fault, path: `${table.plural}[${index}].${fault.path}` })));
    const newName = spellings.find(input.name) ? [] : [input.name];
    const entry = {
      ...base,
      ...withoutUndefined(input),
      name: base.name,
      aliases: distinctAliases(base.name, [...base.aliases, ...newName, ...aliases]),
      archivedAt: null,
    };
    merged.set(entry.id, entry);
    spellings.add(entry);
  }
  const inUse = [...new Map([...stored, ...merged]).values()].filter((entry) => !entry.archivedAt);
  refuseFaults([...limitFaults(table.plural, table.plural, inUse.length), ...faults]);

  const added = [...merged.values()].filter(({ id }) => !stored.has(id));
  await table.insert(
    tx,
    added.map(({ id: _placeholder, ...entry }) => ({ ...entry, plantId })),
  );
  let changed = 0;
  for (const [id, entry] of merged) {
    const before = stored.get(id);
    if (!before || changedFields(before, entry).length === 0) continue;
    await table.update(tx, id, { ...entry, archivedAt: null });
    changed++;
  }
  return { added: added.length, changed };
}

async function mergeParts(tx: Transaction, plantId: string, parts: ListedPart[]): Promise<MergeCount> {
  if (parts.length === 0) return { added: 0, changed: 0 };
  const colours = new Spellings(await tx.colour.findMany({ where: { plantId } }));
  const categories = new Spellings(await tx.category.findMany({ where: { plantId } }));
  const rows = new Map(
    parts.map(({ number, name, category, colour }) => [
      nameKey(number),
      withoutNulls({
        number,
        number_key: nameKey(number),
        name,
        category_id: categories.find(category)?.id,
        colour_id: colour && colours.find(colour)?.id,
      }),
    ]),
  );
  // One statement, as an export from an ERP can list tens of thousands. xmax is 0 on a new row.
  const [count] = await tx.$queryRaw<MergeCount[]>`
    WITH written AS (
      INSERT INTO parts (id, plant_id, number, number_key, name, category_id, colour_id)
      SELECT gen_random_uuid(), ${plantId}::uuid, number, number_key, name, category_id, colour_id
      FROM json_to_recordset(${JSON.stringify([...rows.values()])}::json)
        AS listed (number text, number_key text, name text, category_id uuid, colour_id uuid)
      ON CONFLICT (plant_id, number_key) DO UPDATE
      SET name = coalesce(excluded.name, parts.name),
          category_id = excluded.category_id,
          colour_id = coalesce(excluded.colour_id, parts.colour_id),
          archived_at = NULL
      WHERE (parts.name, parts.category_id, parts.colour_id, parts.archived_at) IS DISTINCT FROM
        (coalesce(excluded.name, parts.name), excluded.category_id, coalesce(excluded.colour_id, parts.colour_id), NULL)
      RETURNING xmax = 0 AS is_new
    )
    SELECT count(*) FILTER (WHERE is_new)::int AS added, count(*) FILTER (WHERE NOT is_new)::int AS changed
    FROM written`;
  return count;
}
