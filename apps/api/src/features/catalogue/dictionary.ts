import type { RuleSubject } from '@paintloop/model';
import { type Catalogue, type Dictionary, dictionaryOf, type Speller } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Colour } from '../../platform/database/generated/client.ts';
import { withoutNulls } from '../../platform/input/optional.ts';

// These read through the plant, since Prisma then joins the calls of one tick into one query: every
// row of a page may ask. Archived entries count too, as hiding a colour must not free it from its rules.

export async function coloursOf(tx: Transaction, plantId: string): Promise<Colour[]> {
  return (await tx.plant.findUnique({ where: { id: plantId } }).colours()) ?? [];
}

/** The catalogue's names, without its parts. */
export async function loadNamedEntries(tx: Transaction, plantId: string): Promise<Catalogue> {
  const names = { select: { name: true, code: true, nameEn: true, nameZh: true, aliases: true } } as const;
  const { colours, categories } = await tx.plant.findUniqueOrThrow({
    where: { id: plantId },
    select: { colours: names, categories: names },
  });
  return { colours: colours.map(withoutNulls), categories: categories.map(withoutNulls), parts: [] };
}

export async function loadDictionary(tx: Transaction, plantId: string): Promise<Dictionary> {
  return dictionaryOf(await loadNamedEntries(tx, plantId));
}

export async function loadSpeller(tx: Transaction, plantId: string): Promise<Speller> {
  const dictionary = await loadDictionary(tx, plantId);
  return (subject, name) => dictionary[subject].spell(name);
}

/** A row or a block in the catalogue's names. */
export function respelt<Named extends Record<RuleSubject, string>>(
  named: Named,
  { category, colour }: Dictionary,
): Named {
  return { ...named, category: category.spell(named.category), colour: colour.spell(named.colour) };
}
