import { firstSpellings } from '@paintloop/model';
import type { Db } from '../../platform/database/client.ts';
import { type ReportedPlant, type ReportFilter, reportedRuns } from './report-filter.ts';

export interface Transition {
  from: string;
  to: string;
  count: number;
}

/** How often each colour change is made, commonest first. The counts add up to those of the totals. */
export async function colourTransitions(
  db: Db,
  plant: ReportedPlant,
  filter: ReportFilter,
): Promise<Transition[]> {
  const counted = reportedRuns(plant, filter);
  // A run with as many changes as stretches also changes into its first colour: from the skid ahead
  // of an open line, or from the last of a ring.
  const spelt = await db.$queryRaw<Transition[]>`
    SELECT "from", "to", count(*)::int AS count
    FROM (
      SELECT unnest(colour_order) AS "to", unnest(array_prepend(
        CASE WHEN colour_changes = cardinality(colour_order)
          THEN coalesce(previous_colour, colour_order[cardinality(colour_order)]) END,
        colour_order)) AS "from"
      FROM runs WHERE ${counted} AND counted_transitions IS NULL
      UNION ALL
      SELECT step ->> 1, step ->> 0
      FROM runs, jsonb_array_elements(counted_transitions) AS step
      WHERE ${counted} AND counted_colour_changes > 0
    ) steps
    WHERE "from" IS NOT NULL AND "to" IS NOT NULL
    GROUP BY 1, 2
    ORDER BY 3 DESC, 1, 2`;
  return mergeSpellings(spelt);
}

/** Runs may spell one colour in different ways. The spelling of its commonest change is kept. */
function mergeSpellings(transitions: readonly Transition[]): Transition[] {
  const spell = firstSpellings();
  const merged = new Map<string, Transition>();
  for (const transition of transitions) {
    const [from, to] = [spell(transition.from), spell(transition.to)];
    const key = `${from}\n${to}`;
    merged.set(key, { from, to, count: transition.count + (merged.get(key)?.count ?? 0) });
  }
  return [...merged.values()].sort((a, b) => b.count - a.count);
}
