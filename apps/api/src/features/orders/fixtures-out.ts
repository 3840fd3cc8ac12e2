import type { Transaction } from '../../platform/database/client.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { loadDictionary } from '../catalogue/dictionary.ts';

/** How many fixtures are out of use on a line, by category as the catalogue spells it today. */
export async function fixturesOutOf(tx: Transaction, line: RowRef): Promise<Map<string, number>> {
  const out = new Map<string, number>();
  const rows = await tx.fixturesOut.findMany({ where: { lineId: line.id }, orderBy: { category: 'asc' } });
  if (rows.length === 0) return out;
  const { category: names } = await loadDictionary(tx, line.plantId);
  for (const { category, fixtures } of rows) {
    const name = names.spell(category);
    out.set(name, (out.get(name) ?? 0) + fixtures);
  }
  return out;
}
