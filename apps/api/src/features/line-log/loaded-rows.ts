import { identityOf } from '@paintloop/model';
import type { Dictionary } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line } from '../../platform/database/generated/client.ts';
import { sql } from '../../platform/database/sql.ts';
import { respelt } from '../catalogue/dictionary.ts';
import type { Pass } from './passes.ts';

/** All but `skids` are parts. */
const COUNTS = ['skids', 'good', 'scrapped', 'missing'] as const;

type LoadedRow = Record<'category' | 'colour' | 'reference', string> &
  Record<(typeof COUNTS)[number], number>;

/** What a pass has loaded of each category, colour and reference, in the catalogue's names. */
export async function loadedRows(
  tx: Transaction,
  { id, position }: Line,
  { orderId, beganAt }: Pass,
  dictionary: Dictionary,
): Promise<LoadedRow[]> {
  if (beganAt === undefined) return [];
  const rows = await tx.$queryRaw<LoadedRow[]>`
    SELECT category, colour, coalesce(reference, '') AS reference, sum(skids)::float8 AS skids,
      sum(skids * load::float8 - scrapped - missing) AS good, sum(scrapped) AS scrapped, sum(missing) AS missing
    FROM line_stretches,
      LATERAL (SELECT greatest(starts_at, ${beganAt}::int) AS first, least(ends_at, ${position}::int) AS after) span,
      LATERAL (
        SELECT after - first AS skids, coalesce(sum(scrapped_parts), 0) AS scrapped,
          coalesce(sum(missing_parts), 0) AS missing
        FROM line_events WHERE line_id = ${id}::uuid AND skid_position >= first AND skid_position < after
      ) lost
    WHERE line_id = ${id}::uuid AND ${orderId ? sql`order_id = ${orderId}::uuid` : sql`order_id IS NULL`}
      AND ends_at > ${beganAt}::int AND fill IS NULL AND first < after
    GROUP BY 1, 2, 3 ORDER BY min(starts_at)`;
  // Skids keep the names under which they were released, and two of those may be one by now.
  const sums = new Map<string, LoadedRow>();
  for (const row of rows.map((each) => respelt(each, dictionary))) {
    const sum = sums.get(identityOf(row));
    if (sum) for (const count of COUNTS) sum[count] += row[count];
    else sums.set(identityOf(row), row);
  }
  return [...sums.values()];
}
