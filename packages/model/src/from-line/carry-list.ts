import {
  blockOf,
  blockPerSkid,
  countSkids,
  isPainted,
  mergeBlocks,
  paintedPerItem,
  sliceBlocks,
} from '../blocks.ts';
import { deadlinesOf } from '../clock.ts';
import { groupBy } from '../group-by.ts';
import type { Wording } from '../message.ts';
import { carryOver } from '../replan/carry-over.ts';
import { identityOf, matchItems } from '../replan/match-items.ts';
import type { Schedule } from '../replan/schedule.ts';
import type { Block } from '../schema/block.ts';
import { type Item, quantityOf } from '../schema/order-row.ts';
import type { Problem } from '../schema/problem.ts';
import type { List, OrderedItems } from './list.ts';

/** The first skid that cannot stay frozen. */
export interface Cut {
  position: number;
  why: Wording;
}

interface CarriedList extends List {
  sequence: Block[];
  itemOrders: (string | null)[];
  cut?: Cut;
}

/**
 * A list's skids in the items of the open demand. The first `kept` stay as they are for as long as
 * their orders want them, for which parts may move between twin rows.
 */
export function carryList(list: List, demand: OrderedItems, kept: number): CarriedList {
  const before = byOrder(list, paintedPerItem(list.problem, list.sequence));
  const after = byOrder(demand);
  const { skids, room, cut } = keep({ problem: before, sequence: list.sequence }, after, kept);
  const { rest } = carryOver(
    { problem: before, sequence: sliceBlocks(list.sequence, countSkids(skids)) },
    0,
    withQuantities(after, room),
  );

  // A row may have given all its parts to a twin.
  const quantities = paintedPerItem(after, skids).map((taken, item) => taken + room[item]);
  const isLeft = (_: unknown, item: number): boolean => quantities[item] > 0;
  const places = new Map([...quantities.keys()].filter(isLeft).map((item, place) => [item, place]));
  const dealt = withQuantities(demand.problem, quantities);
  const problem = { ...dealt, items: dealt.items.filter(isLeft) } as Problem;
  const sequence = [...skids, ...rest].map((block) =>
    isPainted(block) ? blockOf(problem, places.get(block.item) ?? 0, block.skids, block.load) : block,
  );
  return { problem, sequence: mergeBlocks(sequence), itemOrders: demand.itemOrders.filter(isLeft), cut };
}

/** A skid stays with its order, so that is made part of an item's identity. */
function byOrder({ problem, itemOrders }: OrderedItems, listed?: number[]): Problem {
  const items = problem.items.map((item, index) => ({
    ...item,
    // An item that is finished must not claim the row of its twin.
    reference: listed?.[index] === 0 ? 'finished' : `${itemOrders[index]}\0${item.reference?.trim() ?? ''}`,
    lateCost: undefined,
    holdingCost: undefined,
  }));
  return { ...problem, items } as Problem;
}

function withQuantities(problem: Problem, quantities: number[]): Problem {
  const unit = problem.kind === 'plan' ? 'parts' : 'skids';
  const items = problem.items.map((item: Item, index) => ({ ...item, [unit]: quantities[index] }));
  return { ...problem, items } as Problem;
}

/** Gives each of the first skids to a row, and says what is then left of every row. */
function keep(
  { problem: before, sequence }: Schedule,
  after: Problem,
  kept: number,
): { skids: Block[]; room: number[]; cut?: Cut } {
  const room = after.items.map(quantityOf);
  const matches = matchItems(before.items, after.items);
  const deadlines = after.kind === 'plan' ? deadlinesOf(after) : room.map(() => 0);
  const byDue = [...room.keys()].sort((a, b) => deadlines[a] - deadlines[b]);
  const rowsOf = groupBy(byDue, (item) => identityOf(after.items[item]));
  const skids: Block[] = [];
  for (const skid of blockPerSkid(sliceBlocks(sequence, 0, kept))) {
    if (!isPainted(skid)) {
      skids.push({ ...skid, skids: 1 });
      continue;
    }
    const { item: listed, load: parts = 1 } = skid;
    const twins = (rowsOf.get(identityOf(before.items[listed])) ?? []).filter((twin) => room[twin] > 0);
    if (twins.reduce((sum, twin) => sum + room[twin], 0) < parts) {
      return { skids, room, cut: { position: skids.length, why: notOrdered(before.items[listed]) } };
    }
    const roomy = twins.filter((twin) => room[twin] >= parts);
    const item = roomy.find((twin) => twin === matches[listed]) ?? roomy[0] ?? twins[0];
    let owed = parts;
    for (const twin of [item, ...twins]) {
      const given = Math.min(owed, room[twin]);
      room[twin] -= given;
      owed -= given;
    }
    skids.push(blockOf(after, item, 1, skid.load));
  }
  return { skids, room };
}

function notOrdered({ category, colour }: Item): Wording {
  return {
    en: `It carries more of ${category} in ${colour} than is still ordered.`,
    zh: `其所装的${colour}的${category}超过了订单的剩余数量。`,
  };
}
