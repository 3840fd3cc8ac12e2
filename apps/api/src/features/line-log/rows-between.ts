import { identityOf } from '@paintloop/model';
import type { Dictionary } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import { sql } from '../../platform/database/sql.ts';
import { respelt } from '../catalogue/dictionary.ts';

/** All but `skids` are parts. */
const COUNTS = ['skids', 'good', 'scrapped', 'missing'] as const;

type PaintedRow = Record<'category' | 'colour' | 'reference', string> &
  Record<(typeof COUNTS)[number], number>;

/** What the positions from `from` up to `to` have of an order, by category, colour and reference, in the catalogue's names. */
export async function rowsBetween(
  tx: Transaction,
  { lineId, orderId }: { lineId: string; orderId: string | null },
  from: number,
  to: number,
  dictionary: Dictionary,
): Promise<PaintedRow[]> {
  if (to <= from) return [];
  const rows = await tx.$queryRaw<PaintedRow[]>`
    SELECT category, colour, coalesce(reference, '') AS reference, sum(skids)::float8 AS skids,
      sum(skids * load::float8 - scrapped - missing) AS good, sum(scrapped) AS scrapped, sum(missing) AS missing
    FROM line_stretches,
      LATERAL (SELECT greatest(starts_at, ${from}::int) AS first, least(ends_at, ${to}::int) AS after) span,
      LATERAL (
        SELECT after - first AS skids, coalesce(sum(scrapped_parts), 0) AS scrapped,
          coalesce(sum(missing_parts), 0) AS missing
        FROM line_events WHERE line_id = ${lineId}::uuid AND skid_position >= first AND skid_position < after
      ) lost
    WHERE line_id = ${lineId}::uuid AND ${orderId ? sql`order_id = ${orderId}::uuid` : sql`order_id IS NULL`}
      AND ends_at > ${from}::int AND fill IS NULL AND first < after
    GROUP BY 1, 2, 3 ORDER BY min(starts_at)`;
  // Skids keep the names under which they were released, and two of those may be one by now.
  const sums = new Map<string, PaintedRow>();
  for (const row of rows.map((each) => respelt(each, dictionary))) {
    const sum = sums.get(identityOf(row));
    if (sum) for (const count of COUNTS) sum[count] += row[count];
    else sums.set(identityOf(row), row);
  }
  return [...sums.values()];
}
