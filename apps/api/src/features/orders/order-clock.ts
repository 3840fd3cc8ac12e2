import {
  type Calendar,
  itemsOfRows,
  type LineTiming,
  type OrderRow,
  type PlanItem,
  type Prices,
  parseWith,
  plantTimeSchema,
  startInstant,
} from '@paintloop/model';
import type { Transaction } from '../../platform/database/client.ts';
import type { Line } from '../../platform/database/generated/client.ts';
import { refuse, within } from '../../platform/input/refuse.ts';

const MINUTE_MS = 60_000;

/** Undefined without a line, or for one with no clock. */
export async function timingOf(tx: Transaction, line: Line | null): Promise<LineTiming | undefined> {
  if (!line?.secondsPerSkid) return undefined;
  const { timeZone } = await tx.plant.findUniqueOrThrow({ where: { id: line.plantId } });
  return { secondsPerSkid: line.secondsPerSkid, calendar: line.calendar as Calendar, timeZone };
}

/**
 * The instant at which a run starts: as asked, else as its order says but not before the line is free, else now.
 * @throws InputError
 */
export function startOf(
  { timeZone }: LineTiming,
  ordered: string | null,
  { start: asked, freeFrom }: { start?: string | null; freeFrom?: string },
): string {
  if (typeof asked === 'string') {
    return startInstant(
      within('start', () => parseWith(plantTimeSchema, asked)),
      timeZone,
    );
  }
  if (!ordered) return freeFrom ?? new Date(Math.ceil(Date.now() / MINUTE_MS) * MINUTE_MS).toISOString();
  const start = startInstant(ordered, timeZone);
  return freeFrom && Date.parse(freeFrom) > Date.parse(start) ? freeFrom : start;
}

/**
 * A plan's items, with choices priced and due dates made instants.
 * @throws InputError when a row has a due date and the line has no clock
 */
export function planItems(
  rows: readonly OrderRow[],
  prices: Prices,
  line: Line | null,
  timing?: LineTiming,
): PlanItem[] {
  if (!timing && rows.some(({ due }) => due !== undefined)) {
    refuse('lineId', 'dueWithoutClock', {
      en: `Due dates need a clock, and ${line?.name} has none. Set its seconds per skid, or give due laps instead.`,
      zh: `使用交期需要产线时钟，而${line?.name}尚未设置。请在产线中填写每橇秒数，或改用截止圈。`,
    });
  }
  return itemsOfRows(rows, 'plan', prices, timing?.timeZone);
}
