import { blockOf, isPainted, mergeBlocks, paintedPerItem, sliceBlocks } from '../blocks.ts';
import { groupBy } from '../group-by.ts';
import type { Block, PaintedBlock } from '../schema/block.ts';
import { quantityOf } from '../schema/order-row.ts';
import type { Problem } from '../schema/problem.ts';
import { identityOf, matchItems } from './match-items.ts';
import type { Schedule } from './schedule.ts';

/** Loaded skids of an old item for which the changed order has no room. */
export interface Stranded {
  oldItem: number;
  /** The row that the item has become, unless it was cancelled. */
  newItem: number | undefined;
  /** Skids or parts. */
  loaded: number;
  /** The least quantity at which `newItem` would hold them. */
  needed: number;
}

interface CarriedOver {
  frozen: Block[];
  /** The skids not yet loaded, less what is no longer ordered. */
  rest: Block[];
  stranded: Stranded[];
}

/** An old block: what it has become, and how many of its skids have found no room yet. */
interface Slot {
  block: Block;
  placed: Block[];
  left: number;
}

/** Renames the blocks of an old result to the items of a changed order. */
export function carryOver(parent: Schedule, loadedSkids: number, problem: Problem): CarriedOver {
  const matches = matchItems(parent.problem.items, problem.items);
  const rowsOf = groupBy(problem.items.keys(), (index) => identityOf(problem.items[index]));
  const twins = parent.problem.items.map((item) => rowsOf.get(identityOf(item)) ?? []);
  const room = problem.items.map(quantityOf);

  const place = (blocks: Block[]): Slot[] => {
    const slots = blocks.map(
      (block): Slot =>
        isPainted(block) ? { block, placed: [], left: block.skids } : { block, placed: [block], left: 0 },
    );
    const fill = (candidatesOf: (oldItem: number) => (number | undefined)[]): void => {
      for (const slot of slots) {
        if (slot.left === 0 || !isPainted(slot.block)) continue;
        const { item: oldItem, load } = slot.block;
        for (const item of candidatesOf(oldItem)) {
          const skids = item === undefined ? 0 : Math.min(slot.left, Math.floor(room[item] / (load ?? 1)));
          if (item === undefined || skids === 0) continue;
          slot.placed.push(blockOf(problem, item, skids, load));
          room[item] -= skids * (load ?? 1);
          slot.left -= skids;
          if (slot.left === 0) break;
        }
      }
    };
    // Every item fills its own row before any spills into a duplicate row.
    fill((oldItem) => [matches[oldItem]]);
    fill((oldItem) => twins[oldItem]);
    return slots;
  };

  const loadedBlocks = sliceBlocks(parent.sequence, 0, loadedSkids);
  const loaded = place(loadedBlocks);
  const homeless = loaded
    .filter(({ left }) => left > 0)
    .map(({ block, left }) => ({ ...block, skids: left }));
  const loadedPerItem = paintedPerItem(parent.problem, loadedBlocks);
  const stranded = paintedPerItem(parent.problem, homeless).flatMap((excess, oldItem) => {
    const newItem = matches[oldItem] ?? twins[oldItem].at(0);
    const held = newItem === undefined ? 0 : quantityOf(problem.items[newItem]) - room[newItem];
    return excess === 0 ? [] : { oldItem, newItem, loaded: loadedPerItem[oldItem], needed: held + excess };
  });

  /** A plan keeps its length, so that the skids after a cut stay on their fixtures. */
  const vacate = ({ item: oldItem, load = 1 }: PaintedBlock, skids: number): Block[] => {
    const item = matches[oldItem];
    if (item === undefined || room[item] === 0) return [{ fill: 'empty', skids }];
    const partial = blockOf(problem, item, 1, Math.min(load, room[item]));
    room[item] -= Math.min(load, room[item]);
    return [partial, { fill: 'empty', skids: skids - 1 }];
  };
  const rest = place(sliceBlocks(parent.sequence, loadedSkids)).flatMap(({ block, placed, left }) =>
    left > 0 && problem.kind === 'plan' && isPainted(block) ? [...placed, ...vacate(block, left)] : placed,
  );
  return { frozen: mergeBlocks(loaded.flatMap(({ placed }) => placed)), rest: mergeBlocks(rest), stranded };
}
