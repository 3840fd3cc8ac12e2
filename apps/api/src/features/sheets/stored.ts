import { type Catalogue, dictionaryOf, type RuleBook, respellRules } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import { withoutNulls } from '../../platform/input/optional.ts';
import { contentOf, type RuleSetContent } from '../rule-sets/rule-set-content.ts';

const IN_ORDER_ADDED = [{ createdAt: 'asc' }, { id: 'asc' }] as const;

/** Archived colours and categories count unless `inUse` is set, as they do when a run starts. */
export async function plantCatalogue(
  db: Transaction,
  plantId: string,
  { parts: withParts = false, inUse = false } = {},
): Promise<Catalogue> {
  const query = { where: { plantId, ...(inUse && { archivedAt: null }) }, orderBy: [...IN_ORDER_ADDED] };
  const [colours, categories] = [await db.colour.findMany(query), await db.category.findMany(query)];
  return {
    colours: colours.map(({ name, code, nameEn, nameZh, aliases, swatch }) =>
      withoutNulls({ name, code, nameEn, nameZh, aliases, swatch }),
    ),
    categories: categories.map(({ name, code, nameEn, nameZh, aliases, fixtureStock, partsPerSkid }) =>
      withoutNulls({ name, code, nameEn, nameZh, aliases, stock: fixtureStock, partsPerSkid }),
    ),
    parts: withParts ? await partsOf(db, plantId) : [],
  };
}

/** As one JSON value: Prisma would hold up other requests for seconds to join 50,000 parts to their names. */
async function partsOf(db: Transaction, plantId: string): Promise<Catalogue['parts']> {
  const [{ parts }] = await db.$queryRaw<{ parts: string }[]>`
    SELECT coalesce(json_strip_nulls(json_agg(json_build_object(
      'number', parts.number, 'name', parts.name, 'category', categories.name, 'colour', colours.name
    ) ORDER BY number_key)), '[]')::text AS parts
    FROM parts
    JOIN categories ON categories.id = category_id
    LEFT JOIN colours ON colours.id = colour_id
    WHERE parts.plant_id = ${plantId}::uuid AND parts.archived_at IS NULL`;
  return JSON.parse(parts);
}

export async function currentRules(db: Transaction, ruleSetId: string): Promise<RuleSetContent> {
  return contentOf(
    await db.ruleSetVersion.findFirstOrThrow({ where: { ruleSetId }, orderBy: { number: 'desc' } }),
  );
}

/** Stored rules may use codes and aliases, where a reading has the catalogue's names. */
export function inNamesOf<Book extends RuleBook>(catalogue: Catalogue, book: Book): Book {
  const dictionary = dictionaryOf(catalogue);
  return respellRules(book, (subject, name) => dictionary[subject].find(name) ?? name);
}
