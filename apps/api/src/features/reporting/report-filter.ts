import { Prisma, type ProblemKind } from '../../platform/database/generated/client.ts';
import { type Sql, sql } from '../../platform/database/sql.ts';
import { type Days, withinDays } from './periods.ts';

export interface ReportedPlant {
  id: string;
  timeZone: string;
}

export interface ReportFilter extends Days {
  lineId?: string | null;
  orderId?: string | null;
  authorId?: string | null;
  problemKind?: ProblemKind | null;
  released?: boolean | null;
}

/** The condition on `runs` for those that a report counts: the ones that ended with a valid sequence. */
export function reportedRuns({ id, timeZone }: ReportedPlant, filter: ReportFilter): Sql {
  const { lineId, orderId, authorId, problemKind, released } = filter;
  const conditions = [
    sql`runs.plant_id = ${id}::uuid AND runs.cost IS NOT NULL`,
    ...withinDays(sql`runs.created_at`, filter, timeZone),
    lineId && sql`runs.line_id = ${lineId}::uuid`,
    orderId && sql`runs.order_id = ${orderId}::uuid`,
    authorId && sql`runs.author_id = ${authorId}::uuid`,
    problemKind && sql`runs.problem_kind = ${problemKind}::problem_kind`,
    released === true && sql`runs.released_at IS NOT NULL`,
    released === false && sql`runs.released_at IS NULL`,
  ];
  return Prisma.join(conditions.filter(Boolean), ' AND ');
}
