import { grouped } from '@paintloop/model';
import type { Db } from '../../platform/database/client.ts';
import { type Sql, sql } from '../../platform/database/sql.ts';
import { refuse } from '../../platform/input/refuse.ts';

export const PERIODS = ['day', 'week', 'month'] as const;
export type Period = (typeof PERIODS)[number];

/** Ten years of days. */
const MAX_PERIODS = 3_660;

export interface PeriodStart {
  start: string;
  startsAt: Date;
}

export interface Days {
  from?: string | null;
  to?: string | null;
}

/** The conditions that a moment lies within these days. Those not asked for are falsy. */
export function withinDays(
  moment: Sql,
  { from, to }: Days,
  timeZone: string,
): (Sql | '' | null | undefined)[] {
  return [
    from && sql`${moment} >= ${from}::date::timestamp AT TIME ZONE ${timeZone}`,
    to && sql`${moment} < (${to}::date + 1)::timestamp AT TIME ZONE ${timeZone}`,
  ];
}

/**
 * The place of a moment's period. A binary search among the periods' starts takes half the time of
 * converting it to the plant's time zone.
 */
export function placeOf(moment: Sql): Sql {
  return sql`width_bucket(${moment}, ARRAY(SELECT starts_at FROM periods ORDER BY place))`;
}

interface PeriodQuery extends Days {
  period: Period;
  timeZone: string;
  /** The earliest and the latest moment with something to report, for the days that are not given. */
  first: Sql;
  last: Sql;
  columns: Sql;
  /** Joins of sums, on their `placeOf`. */
  joins: Sql;
}

/**
 * A row for every period, empty ones too, so that a chart does not draw a line across them.
 * @throws InputError for too many periods
 */
export async function rowsByPeriod<Row extends PeriodStart>(db: Db, query: PeriodQuery): Promise<Row[]> {
  const { period, timeZone, from = null, to = null } = query;
  const rows = await db.$queryRaw<Row[]>`
    WITH days AS (
      SELECT generate_series(
        date_trunc(${period}, coalesce(${from}::date::timestamp, ${query.first} AT TIME ZONE ${timeZone})),
        coalesce(${to}::date::timestamp, ${query.last} AT TIME ZONE ${timeZone}),
        ${`1 ${period}`}::interval) AS day
      LIMIT ${MAX_PERIODS + 1}
    ), periods AS (
      SELECT row_number() OVER (ORDER BY day) AS place, day, day AT TIME ZONE ${timeZone} AS starts_at FROM days
    )
    SELECT to_char(day, 'YYYY-MM-DD') AS start, starts_at AS "startsAt", ${query.columns}
    FROM periods ${query.joins}
    ORDER BY place`;
  if (rows.length > MAX_PERIODS) {
    refuse('filter', 'pastLimit', {
      en: `These dates span more than ${grouped(MAX_PERIODS)} periods. Choose fewer days, or a longer period.`,
      zh: `该日期范围超过了 ${grouped(MAX_PERIODS)} 个周期。请缩小范围或选择更长的周期。`,
    });
  }
  return rows;
}
