import { nameKey } from '@paintloop/model';
import type { Catalogue } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Author } from '../audit/record-change.ts';
import { type NamedEntry, Spellings } from './spellings.ts';

export interface MergeCount {
  added: number;
  changed: number;
}

/** An export from an ERP can list tens of thousands. Other requests are served between batches. */
const PARTS_PER_BATCH = 2_000;

/** No number may be listed twice, and the categories and colours must be in the catalogue. */
export async function mergeParts(
  tx: Transaction,
  author: Author,
  plantId: string,
  parts: Catalogue['parts'],
): Promise<MergeCount> {
  const total = { added: 0, changed: 0 };
  if (parts.length === 0) return total;
  const colourId = idFinder(await tx.colour.findMany({ where: { plantId } }));
  const categoryId = idFinder(await tx.category.findMany({ where: { plantId } }));
  for (let start = 0; start < parts.length; start += PARTS_PER_BATCH) {
    const rows = parts.slice(start, start + PARTS_PER_BATCH).map(({ number, name, category, colour }) => ({
      number,
      number_key: nameKey(number),
      name,
      category_id: categoryId(category),
      colour_id: colour && colourId(colour),
    }));
    const { added, changed } = await upsertParts(tx, author, plantId, rows);
    total.added += added;
    total.changed += changed;
  }
  return total;
}

/** Parts repeat each name a thousand times; normalising is the slow part. */
function idFinder(entries: readonly NamedEntry[]): (name: string) => string | undefined {
  const spellings = new Spellings(entries);
  const ids = new Map<string, string | undefined>();
  return (name) => {
    if (!ids.has(name)) ids.set(name, spellings.find(name)?.id);
    return ids.get(name);
  };
}

async function upsertParts(
  tx: Transaction,
  author: Author,
  plantId: string,
  rows: readonly object[],
): Promise<MergeCount> {
  // xmax is 0 on a new row.
  const [count] = await tx.$queryRaw<MergeCount[]>`
    WITH written AS (
      INSERT INTO parts (id, plant_id, number, number_key, name, category_id, colour_id, author_id)
      SELECT gen_random_uuid(), ${plantId}::uuid, number, number_key, name, category_id, colour_id, ${author.userId}::uuid
      FROM json_to_recordset(${JSON.stringify(rows)}::json)
        AS listed (number text, number_key text, name text, category_id uuid, colour_id uuid)
      ON CONFLICT (plant_id, number_key) DO UPDATE
      SET name = coalesce(excluded.name, parts.name),
          category_id = excluded.category_id,
          colour_id = coalesce(excluded.colour_id, parts.colour_id),
          archived_at = NULL,
          version = parts.version + 1,
          author_id = excluded.author_id,
          updated_at = now()
      WHERE (parts.name, parts.category_id, parts.colour_id, parts.archived_at) IS DISTINCT FROM
        (coalesce(excluded.name, parts.name), excluded.category_id, coalesce(excluded.colour_id, parts.colour_id), NULL)
      RETURNING xmax = 0 AS is_new
    )
    SELECT count(*) FILTER (WHERE is_new)::int AS added, count(*) FILTER (WHERE NOT is_new)::int AS changed
    FROM written`;
  return count;
}
