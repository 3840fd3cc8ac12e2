import { grouped, tidyCost } from '@paintloop/model';
import type { Db } from '../../platform/database/client.ts';
import { refuse } from '../../platform/input/refuse.ts';
import { type ReportedPlant, type ReportFilter, reportedRuns } from './report-filter.ts';

export const PERIODS = ['day', 'week', 'month'] as const;
export type Period = (typeof PERIODS)[number];

/** Ten years of days. */
const MAX_PERIODS = 3_660;

export interface PeriodTotals {
  start: string;
  startsAt: Date;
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
 * A row for every period from the filter's first day to its last, or else from the first run to the
 * last. Periods without runs are zeros, so that a chart does not draw a line across them.
 * @throws InputError for too many periods
 */
export async function totalsByPeriod(
  db: Db,
  plant: ReportedPlant,
  period: Period,
  filter: ReportFilter,
): Promise<PeriodTotals[]> {
  const { timeZone } = plant;
  const counted = reportedRuns(plant, filter);
  // Each run is placed by a binary search among the periods' starts, which takes half the time of
  // converting it to the plant's time zone.
  const rows = await db.$queryRaw<PeriodTotals[]>`
    WITH days AS (
      SELECT generate_series(
        date_trunc(${period}, coalesce(${filter.from ?? null}::date::timestamp,
          (SELECT min(created_at) FROM runs WHERE ${counted}) AT TIME ZONE ${timeZone})),
        coalesce(${filter.to ?? null}::date::timestamp,
          (SELECT max(created_at) FROM runs WHERE ${counted}) AT TIME ZONE ${timeZone}),
        ${`1 ${period}`}::interval) AS day
      LIMIT ${MAX_PERIODS + 1}
    ), periods AS (
      SELECT row_number() OVER (ORDER BY day) AS place, day, day AT TIME ZONE ${timeZone} AS starts_at FROM days
    ), sums AS (
      SELECT width_bucket(created_at, ARRAY(SELECT starts_at FROM periods ORDER BY place)) AS place,
        count(*) AS runs, sum(colour_changes) AS changes, sum(cost) AS cost,
        sum(entered_colour_changes) AS entered, sum(entered_colour_changes - colour_changes) AS saved,
        sum(entered_cost - cost) AS cost_saved, sum(skids) AS skids, sum(solve_ms) AS solve_ms
      FROM runs WHERE ${counted}
      GROUP BY 1
    )
    SELECT to_char(day, 'YYYY-MM-DD') AS start, starts_at AS "startsAt",
      coalesce(runs, 0)::float8 AS runs,
      coalesce(changes, 0)::float8 AS "colourChanges",
      coalesce(cost, 0) AS cost,
      coalesce(entered, 0)::float8 AS "enteredColourChanges",
      coalesce(saved, 0)::float8 AS "colourChangesSaved",
      coalesce(cost_saved, 0) AS "costSaved",
      coalesce(skids, 0)::float8 AS skids,
      coalesce(solve_ms, 0) AS "solveMs"
    FROM periods LEFT JOIN sums USING (place)
    ORDER BY place`;
  if (rows.length > MAX_PERIODS) {
    refuse('filter', 'pastLimit', {
      en: `These dates span more than ${grouped(MAX_PERIODS)} periods. Choose fewer days, or a longer period.`,
      zh: `该日期范围超过了 ${grouped(MAX_PERIODS)} 个周期。请缩小范围或选择更长的周期。`,
    });
  }
  return rows.map((row) => ({
    ...row,
    cost: tidyCost(row.cost),
    costSaved: tidyCost(row.costSaved),
    solveMs: Number(row.solveMs.toFixed(3)),
  }));
}
