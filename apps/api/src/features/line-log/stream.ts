import type { FillBlock } from '@paintloop/model';
import type { Dictionary } from '@paintloop/sheets';
import type { Transaction } from '../../platform/database/client.ts';
import type { LineStretch } from '../../platform/database/generated/client.ts';
import { json } from '../../platform/database/sql.ts';
import { weigh } from '../../platform/workload/weigh.ts';

interface PaintedSkids {
  category: string;
  colour: string;
  reference?: string;
  skids: number;
  load: number;
  /** They come from a sequence, and are taken to be full. */
  isLoadAssumed: boolean;
  orderId: string | null;
}

/** Like skids in a row on a line. */
export type LineBlock = PaintedSkids | FillBlock;

/** Up to this many skids, reading their stretches is light whatever they are. */
const FEW_SKIDS = 1_000;
const STRETCH_BYTES = 250;

/**
 * The skids from position `from` up to `to`: as loaded up to the line's position, as listed beyond it.
 * Names are as the catalogue spells them today.
 */
export async function blocksBetween(
  tx: Transaction,
  lineId: string,
  from: number,
  to: number,
  dictionary: Dictionary,
): Promise<LineBlock[]> {
  return (await stretchesBetween(tx, lineId, from, to)).map((stretch) => {
    const { category, colour, reference, load, isLoadAssumed, orderId } = stretch;
    const skids = Math.min(to, stretch.endsAt) - Math.max(from, stretch.startsAt);
    if (category === null || colour === null) return { fill: stretch.fill as FillBlock['fill'], skids };
    return {
      category: dictionary.category.spell(category),
      colour: dictionary.colour.spell(colour),
      ...(reference !== null && { reference }),
      ...{ skids, load, isLoadAssumed, orderId },
    };
  });
}

/** In order and whole, so the first and the last may reach beyond the range. */
export async function stretchesBetween(
  tx: Transaction,
  lineId: string,
  from: number,
  to: number,
): Promise<LineStretch[]> {
  if (to <= from) return [];
  const first = await tx.lineStretch.findFirst({
    where: { lineId, startsAt: { lte: from } },
    orderBy: { startsAt: 'desc' },
  });
  if (first && first.endsAt >= to) return [first];
  const where = { lineId, startsAt: { gt: from, ...(Number.isFinite(to) && { lt: to }) } };
  if (to - from > FEW_SKIDS) weigh(STRETCH_BYTES * (await tx.lineStretch.count({ where })));
  const rest = await tx.lineStretch.findMany({ where, orderBy: { startsAt: 'asc' } });
  return first && first.endsAt > from ? [first, ...rest] : rest;
}

/** The orders that have skids from position `from` up to `to`. */
export async function ordersBetween(
  tx: Transaction,
  lineId: string,
  from: number,
  to: number,
): Promise<string[]> {
  const orders = await tx.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT order_id AS id FROM line_stretches
    WHERE line_id = ${lineId}::uuid AND order_id IS NOT NULL AND ends_at > ${from}::int AND starts_at < ${to}::int
      AND starts_at >= (SELECT max(starts_at) FROM line_stretches WHERE line_id = ${lineId}::uuid AND starts_at <= ${from}::int)`;
  return orders.map(({ id }) => id);
}

export async function cutStream(tx: Transaction, lineId: string, at: number): Promise<LineStretch[]> {
  const cut = await stretchesBetween(tx, lineId, at, Infinity);
  if (cut.length === 0) return cut;
  await tx.lineStretch.deleteMany({ where: { lineId, startsAt: { gte: at } } });
  if (cut[0].startsAt < at) {
    await tx.lineStretch.updateMany({ where: { lineId, startsAt: cut[0].startsAt }, data: { endsAt: at } });
  }
  return cut;
}

/** In one statement, which Prisma's `createMany` is far from for a long list. */
export async function extendStream(tx: Transaction, stretches: readonly LineStretch[]): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO line_stretches (line_id, starts_at, ends_at, release_id, fill, category, colour, reference,
      order_id, load, is_load_assumed, colour_change, fixture_change, due_by, load_by)
    SELECT * FROM jsonb_to_recordset(${json(stretches)}) AS stretch (
      "lineId" uuid, "startsAt" int, "endsAt" int, "releaseId" uuid, fill text, category text, colour text,
      reference text, "orderId" uuid, load int, "isLoadAssumed" boolean, "colourChange" boolean,
      "fixtureChange" boolean, "dueBy" int, "loadBy" timestamptz)`;
}
