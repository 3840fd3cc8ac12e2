import type { Catalogue } from '@paintloop/sheets';
import type { Transaction } from '../database/client.ts';
import { withoutNulls } from '../records/optional.ts';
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
  const parts = withParts
    ? await db.part.findMany({
        where: { plantId, archivedAt: null },
        select: {
          number: true,
          name: true,
          category: { select: { name: true } },
          colour: { select: { name: true } },
        },
        orderBy: { numberKey: 'asc' },
      })
    : [];
  return {
    colours: colours.map(({ name, code, aliases, swatch }) => withoutNulls({ name, code, aliases, swatch })),
    categories: categories.map(({ name, code, aliases, fixtureStock, partsPerSkid }) =>
      withoutNulls({ name, code, aliases, stock: fixtureStock, partsPerSkid }),
    ),
    parts: parts.map(({ number, name, category, colour }) =>
      withoutNulls({ number, name, category: category.name, colour: colour?.name }),
    ),
  };
}

export async function currentRules(db: Transaction, ruleSetId: string): Promise<RuleSetContent> {
  return contentOf(
    await db.ruleSetVersion.findFirstOrThrow({ where: { ruleSetId }, orderBy: { number: 'desc' } }),
  );
}
