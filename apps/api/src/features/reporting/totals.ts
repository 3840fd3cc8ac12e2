import { tidyCost } from '@paintloop/model';
import type { Db } from '../../platform/database/client.ts';
import { sql } from '../../platform/database/sql.ts';
import { type Period, type PeriodStart, placeOf, rowsByPeriod } from './periods.ts';
import { type ReportedPlant, type ReportFilter, reportedRuns } from './report-filter.ts';

export interface PeriodTotals extends PeriodStart {
  runs: number;
  colourChanges: number;
  cost: number;
  enteredColourChanges: number;
  colourChangesSaved: number;
  costSaved: number;
  skids: number;
  solveMs: number;
}

/**
 * Sums over runs, of which a released one adds only its share of the line.
 * @throws InputError for too many periods
 */
export async function totalsByPeriod(
  db: Db,
  plant: ReportedPlant,
  period: Period,
  filter: ReportFilter,
): Promise<PeriodTotals[]> {
  const counted = reportedRuns(plant, filter);
  const rows = await rowsByPeriod<PeriodTotals>(db, {
    ...{ period, timeZone: plant.timeZone, from: filter.from, to: filter.to },
    first: sql`(SELECT min(created_at) FROM runs WHERE ${counted})`,
    last: sql`(SELECT max(created_at) FROM runs WHERE ${counted})`,
    columns: sql`
      coalesce(runs, 0)::float8 AS runs,
      coalesce(changes, 0)::float8 AS "colourChanges",
      coalesce(cost, 0) AS cost,
      coalesce(entered, 0)::float8 AS "enteredColourChanges",
      coalesce(saved, 0)::float8 AS "colourChangesSaved",
      coalesce(cost_saved, 0) AS "costSaved",
      coalesce(skids, 0)::float8 AS skids,
      coalesce(solve_ms, 0) AS "solveMs"`,
    joins: sql`LEFT JOIN (
      SELECT ${placeOf(sql`created_at`)} AS place, count(*) AS runs, sum(changes) AS changes, sum(cost) AS cost,
        sum(entered) AS entered, sum(entered - changes) AS saved, sum(entered_cost - cost) AS cost_saved,
        sum(skids) AS skids, sum(solve_ms) AS solve_ms
      FROM (
        SELECT created_at, solve_ms, coalesce(counted_skids, skids) AS skids,
          coalesce(counted_colour_changes, colour_changes) AS changes, coalesce(counted_cost, cost) AS cost,
          coalesce(counted_entered_changes, entered_colour_changes) AS entered,
          coalesce(counted_entered_cost, entered_cost) AS entered_cost
        FROM runs WHERE ${counted}
      ) shares
      GROUP BY 1
    ) sums USING (place)`,
  });
  return rows.map((row) => ({
    ...row,
    cost: tidyCost(row.cost),
    costSaved: tidyCost(row.costSaved),
    solveMs: Number(row.solveMs.toFixed(3)),
  }));
}
