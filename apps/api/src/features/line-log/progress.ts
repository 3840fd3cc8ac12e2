import { identityOf, type OrderRow, type Problem, quantityOf } from '@paintloop/model';
import type { Dictionary } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line, LineStretch, OrderPass, Release } from '../../platform/database/generated/client.ts';
import { sql } from '../../platform/database/sql.ts';
import { loadDictionary } from '../catalogue/dictionary.ts';
import { fullLoadsOn } from './run-list.ts';

interface Identity {
  category: string;
  colour: string;
  reference?: string;
}

/** What has been loaded of the rows with one identity. All but `skids` are parts. */
interface RowProgress extends Identity {
  skids: number;
  good: number;
  scrapped: number;
  missing: number;
}

export interface OrderProgress {
  /** Null for parts of no order, for which the items of the run `runId` are the demand. */
  orderId: string | null;
  runId: string | null;
  /** The position from which its parts count. */
  beganAt: number;
  isOpen: boolean;
  /** Names are as the catalogue spells them today. */
  rows: RowProgress[];
}

type Pass = Pick<OrderProgress, 'orderId' | 'runId' | 'beganAt'>;

const HAS_BEEN_CURRENT = { release: { state: { in: ['CURRENT' as const, 'ENDED' as const] } } };

/**
 * The orders that have been current on a line and still have open parts, oldest first. Those of
 * `alsoOrderIds` that have been current on it are included whether open or not.
 */
export async function progressOnLine(
  tx: Transaction,
  lineId: string,
  alsoOrderIds: readonly string[] = [],
): Promise<OrderProgress[]> {
  const line = await tx.line.findUniqueOrThrow({ where: { id: lineId }, include: { currentRelease: true } });
  const unsettled = await tx.orderPass.findMany({
    where: { lineId, isSettled: false, order: { archivedAt: null }, ...HAS_BEEN_CURRENT },
  });
  const passes: Pass[] = [];
  for (const orderId of new Set([...unsettled.map((pass) => pass.orderId), ...alsoOrderIds])) {
    const pass = await latestPass(tx, lineId, orderId);
    if (pass && (!pass.isSettled || alsoOrderIds.includes(orderId))) passes.push({ ...pass, runId: null });
  }
  const { demandRunId: runId, demandFrom: beganAt = 0 } = line.currentRelease ?? {};
  if (runId) passes.push({ orderId: null, runId, beganAt });
  passes.sort((a, b) => a.beganAt - b.beganAt || (a.orderId ?? '').localeCompare(b.orderId ?? ''));
  return (await progressOf(tx, line, passes)).filter(
    ({ isOpen, orderId }) => isOpen || (orderId && alsoOrderIds.includes(orderId)),
  );
}

/**
 * Puts aside the passes that were over when the `outgoing` release began, so that the work of
 * `progressOnLine` does not grow with the line's age. Later ones stay, since their orders may yet be raised.
 */
export async function settlePasses(
  tx: Transaction,
  line: Line,
  outgoing: Release | undefined,
): Promise<void> {
  if (!outgoing) return;
  const lineId = line.id;
  const before = await tx.release.findFirst({
    where: { lineId, number: { lt: outgoing.number ?? 0 }, state: 'ENDED' },
    orderBy: { number: 'desc' },
  });
  const painted = await tx.lineStretch.groupBy({
    by: ['orderId'],
    where: { lineId, startsAt: { gte: before?.startsAt ?? 0, lt: outgoing.startsAt } },
  });
  for (const { orderId } of painted) {
    const pass = orderId && (await latestPass(tx, lineId, orderId));
    if (!pass) continue;
    const isOver =
      !(await tx.lineStretch.findFirst({ where: { lineId, orderId, endsAt: { gt: outgoing.startsAt } } })) &&
      !(await progressOf(tx, line, [{ ...pass, runId: null }]))[0].isOpen;
    await tx.orderPass.updateMany({
      where: { lineId, orderId, isSettled: false, beganAt: { lt: pass.beganAt + Number(isOver) } },
      data: { isSettled: true },
    });
  }
}

/** Parts of these stretches are no longer good. */
export async function reopenPasses(
  tx: Transaction,
  lineId: string,
  stretches: readonly LineStretch[],
): Promise<void> {
  const starts = new Map(stretches.map(({ orderId, startsAt }) => [orderId, startsAt]));
  for (const [orderId, startsAt] of starts) {
    if (!orderId) continue;
    const pass = await latestPass(tx, lineId, orderId);
    if (!pass?.isSettled || pass.beganAt > startsAt) continue;
    await tx.orderPass.updateMany({
      where: { releaseId: pass.releaseId, orderId },
      data: { isSettled: false },
    });
  }
}

export function latestPass(tx: Transaction, lineId: string, orderId: string): Promise<OrderPass | null> {
  return tx.orderPass.findFirst({
    where: { lineId, orderId, ...HAS_BEEN_CURRENT },
    orderBy: [{ beganAt: 'desc' }, { releaseId: 'desc' }],
  });
}

async function progressOf(tx: Transaction, line: Line, passes: readonly Pass[]): Promise<OrderProgress[]> {
  if (passes.length === 0) return [];
  const dictionary = await loadDictionary(tx, line.plantId);
  const fullLoadOf = await fullLoadsOn(tx, line);
  const progress: OrderProgress[] = [];
  for (const { orderId, runId, beganAt } of passes) {
    const rows = sumByIdentity(await loadedRows(tx, line, orderId, beganAt), dictionary);
    const { inSkids, items } = await demandOf(tx, orderId, runId);
    const isOpen = [...sumByIdentity(items, dictionary)].some(([identity, { category, quantity }]) => {
      const { skids = 0, good = 0, scrapped = 0, missing = 0 } = rows.get(identity) ?? {};
      if (!inSkids) return good < quantity;
      return scrapped + missing > 0 ? good < quantity * fullLoadOf(category) : skids < quantity;
    });
    progress.push({ orderId, runId, beganAt, isOpen, rows: [...rows.values()] });
  }
  return progress;
}

async function demandOf(
  tx: Transaction,
  orderId: string | null,
  runId: string | null,
): Promise<{ inSkids: boolean; items: (Identity & { quantity: number })[] }> {
  if (orderId) {
    const order = await tx.order.findUniqueOrThrow({
      where: { id: orderId },
      select: { kind: true, items: true },
    });
    return { inSkids: order.kind === 'SEQUENCE', items: order.items as OrderRow[] };
  }
  const run = await tx.run.findUniqueOrThrow({ where: { id: runId ?? '' }, select: { problem: true } });
  const { kind, items } = run.problem as Problem;
  return {
    inSkids: kind === 'sequence',
    items: items.map((item) => ({ ...item, quantity: quantityOf(item) })),
  };
}

async function loadedRows(
  tx: Transaction,
  { id, position }: Line,
  orderId: string | null,
  beganAt: number,
): Promise<RowProgress[]> {
  return tx.$queryRaw`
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
}

const COUNTS = ['quantity', 'skids', 'good', 'scrapped', 'missing'] as const;

function sumByIdentity<Row extends Identity & Partial<Record<(typeof COUNTS)[number], number>>>(
  rows: readonly Row[],
  dictionary: Dictionary,
): Map<string, Row> {
  const sums = new Map<string, Row>();
  for (const row of rows) {
    const spelt = {
      ...row,
      category: dictionary.category.spell(row.category),
      colour: dictionary.colour.spell(row.colour),
      reference: row.reference || undefined,
    };
    const identity = identityOf(spelt);
    const earlier = sums.get(identity);
    for (const count of COUNTS) {
      if (earlier?.[count] !== undefined)
        Object.assign(spelt, { [count]: earlier[count] + (row[count] ?? 0) });
    }
    sums.set(identity, spelt);
  }
  return sums;
}
