import type { Db } from '../../platform/database/client.ts';
import { Prisma } from '../../platform/database/generated/client.ts';
import { type Sql, sql } from '../../platform/database/sql.ts';
import { type Figure, PLANNED_COLUMNS, type PlannedFigures } from '../line-log/figures.ts';
import { QUARTER_COLUMNS, type QuarterFigure } from '../line-log/quarters.ts';
import { type Days, type Period, type PeriodStart, placeOf, rowsByPeriod, withinDays } from './periods.ts';
import type { ReportedPlant } from './report-filter.ts';

export type LineFigure = QuarterFigure | keyof PlannedFigures;
export type LineTotals = PeriodStart & Record<LineFigure, number>;

type Summed = [figure: string, column: string][];

const DONE: Summed = Object.entries(QUARTER_COLUMNS);
const PLANNED: Summed = Object.entries(PLANNED_COLUMNS).map(([figure, planned]) => [
  planned,
  QUARTER_COLUMNS[figure as Figure],
]);

/**
 * What a plant's lines did and were to do.
 * @throws InputError for too many periods
 */
export function lineTotalsByPeriod(
  db: Db,
  { id, timeZone }: ReportedPlant,
  period: Period,
  { from, to, lineId }: Days & { lineId?: string | null },
): Promise<LineTotals[]> {
  const conditions = [
    sql`plant_id = ${id}::uuid`,
    lineId && sql`line_id = ${lineId}::uuid`,
    ...withinDays(sql`at`, { from, to }, timeZone),
  ];
  const where = Prisma.join(conditions.filter(Boolean), ' AND ');
  const [quarters, slots] = [sql`line_quarters WHERE ${where}`, sql`planned_slots WHERE ${where}`];
  const sums = (summed: Summed, rows: Sql): Sql => sql`
    SELECT ${placeOf(sql`at`)} AS place,
      ${Prisma.raw(summed.map(([figure, column]) => `sum(${column}) AS "${figure}"`).join(', '))}
    FROM ${rows} GROUP BY 1`;
  return rowsByPeriod(db, {
    ...{ period, timeZone, from, to },
    first: sql`least((SELECT min(at) FROM ${quarters}), (SELECT min(at) FROM ${slots}))`,
    last: sql`greatest((SELECT max(at) FROM ${quarters}), (SELECT max(at) FROM ${slots}))`,
    columns: Prisma.raw(
      [...DONE, ...PLANNED].map(([figure]) => `coalesce("${figure}", 0) AS "${figure}"`).join(', '),
    ),
    joins: sql`LEFT JOIN (${sums(DONE, quarters)}) done USING (place)
      LEFT JOIN (${sums(PLANNED, slots)}) planned USING (place)`,
  });
}
