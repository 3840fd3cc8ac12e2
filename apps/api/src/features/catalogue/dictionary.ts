import { type Catalogue, type Dictionary, dictionaryOf } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Colour } from '../../platform/database/generated/client.ts';
import { withoutNulls } from '../../platform/input/optional.ts';

// These read through the plant, since Prisma then joins the calls of one tick into one query: every
// row of a page may ask. Archived entries count too, as hiding a colour must not free it from its rules.

export async function coloursOf(tx: Transaction, plantId: string): Promise<Colour[]> {
  return (await tx.plant.findUnique({ where: { id: plantId } }).colours()) ?? [];
}

export async function loadNamedEntries(tx: Transaction, plantId: string): Promise<Omit<Catalogue, 'parts'>> {
  const names = { select: { name: true, code: true, nameEn: true, nameZh: true, aliases: true } } as const;
  const { colours, categories } = await tx.plant.findUniqueOrThrow({
    where: { id: plantId },
    select: { colours: names, categories: names },
  });
  return { colours: colours.map(withoutNulls), categories: categories.map(withoutNulls) };
}

export async function loadDictionary(tx: Transaction, plantId: string): Promise<Dictionary> {
  return dictionaryOf(await loadNamedEntries(tx, plantId));
}
