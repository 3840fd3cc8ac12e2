import { countSkids, isPainted, sliceBlocks } from '../blocks.ts';
import type { Schedule } from '../replan/schedule.ts';
import type { Block } from '../schema/block.ts';
import type { PlanItem } from '../schema/order-row.ts';

/** A problem, and for each item the order that it serves, or null for none. */
export interface OrderedItems extends Pick<Schedule, 'problem'> {
  itemOrders: readonly (string | null)[];
}

/** A run as a line's list. */
export interface List extends Schedule, OrderedItems {}

/** The skids of a schedule from `start` up to `end`, with due laps counted from the first of them. */
export function restOf<S extends Schedule>(schedule: S, start: number, end?: number): S {
  const { problem } = schedule;
  const sequence = sliceBlocks(schedule.sequence, start, end);
  if (problem.kind === 'sequence') return { ...schedule, sequence };
  const items = problem.items.map((item) => dueFrom(item, start, problem.line.skidsPerLap));
  return { ...schedule, problem: { ...problem, items }, sequence };
}

/** The skids up to the last painted one. */
export function paintedLengthOf(sequence: readonly Block[]): number {
  return countSkids(sequence.slice(0, sequence.findLastIndex(isPainted) + 1));
}

/** A due lap or skid, for a plan that begins so many skids later. */
export function dueFrom<Dated extends Pick<PlanItem, 'dueLap' | 'dueSkid'>>(
  dated: Dated,
  skids: number,
  skidsPerLap: number,
): Dated {
  const { dueLap, ...rest } = dated;
  const deadline = dueLap === undefined ? dated.dueSkid : dueLap * skidsPerLap;
  if (deadline === undefined || skids === 0) return dated;
  return { ...rest, dueSkid: Math.max(0, deadline - skids) } as Dated;
}
