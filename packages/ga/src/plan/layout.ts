import { type Block, blockOf, isPainted, mergeBlocks } from '@paintloop/model';
import { type Instance, stepCost, timingCost } from './instance.ts';
import type { Score } from './score.ts';
import { sum } from './sums.ts';
import { NONE, UNKNOWN } from './values.ts';

/** A whole plan, skid by skid. Primer and empty skids have no item and no load. */
export interface Layout {
  item: Int32Array;
  load: Int32Array;
}

export interface LayoutScore extends Score {
  colourChanges: number;
  /** The shortfall, unweighted. */
  partsShort: number;
}

export function emptyLayout({ length }: Instance): Layout {
  return { item: new Int32Array(length).fill(NONE), load: new Int32Array(length) };
}

export function copyOf({ item, load }: Layout): Layout {
  return { item: item.slice(), load: load.slice() };
}

/** Per item: the parts that a layout leaves short. */
export function shortOf({ problem }: Instance, { item, load }: Layout): Int32Array {
  const short = Int32Array.from(problem.items, ({ parts }) => parts);
  for (let position = 0; position < item.length; position++) {
    if (item[position] !== NONE) short[item[position]] -= load[position];
  }
  return short;
}

export function layoutOf(instance: Instance, blocks: readonly Block[]): Layout {
  const layout = emptyLayout(instance);
  let position = 0;
  for (const block of blocks) {
    if (isPainted(block)) {
      layout.item.fill(block.item, position, position + block.skids);
      layout.load.fill(block.load ?? 1, position, position + block.skids);
    }
    position += block.skids;
  }
  return layout;
}

/** The skids just ahead of a new colour become its primer skids. */
export function blocksOf(instance: Instance, { item, load }: Layout): Block[] {
  const { problem, colourOf, primerSkids, length, lineEnd } = instance;
  const blocks = [...problem.frozen];
  let { colour } = lineEnd;
  let primed = lineEnd.position - lineEnd.paintedUntil;
  for (let start = lineEnd.position, end = start; start < length; start = end) {
    while (end < length && item[end] === item[start] && load[end] === load[start]) end++;
    if (item[start] !== NONE) {
      blocks.push(blockOf(problem, item[start], end - start, load[start]));
      colour = colourOf[item[start]];
      primed = 0;
      continue;
    }
    const isChange = end < length && colour !== NONE && colour !== colourOf[item[end]];
    const primers = isChange ? Math.max(0, primerSkids - primed) : 0;
    if (end - start > primers) blocks.push({ fill: 'empty', skids: end - start - primers });
    if (primers > 0) blocks.push({ fill: 'primer', skids: primers });
  }
  return problem.frozen.length > 0 ? mergeBlocks(blocks) : blocks;
}

/** How far a skid departs from the plan to keep to: 1 for an item displaced, a half for one added or loaded otherwise. */
export function driftAt(keepTo: Layout, position: number, item: number, load: number): number {
  const kept = keepTo.item[position];
  if (kept !== item) return kept === NONE ? 0.5 : 1;
  return keepTo.load[position] === load ? 0 : 0.5;
}

/** A full recount, of a whole layout or of its first skids. It leaves `moved` to the caller. */
export function scoreOf(instance: Instance, layout: Layout, keepTo?: Layout): LayoutScore {
  const { problem, colourOf, categoryOf, lap, opening, priority, lineStart } = instance;
  const { item, load } = layout;
  const categoryAt = (position: number): number => {
    if (position < 0) return lineStart.lapCategory[lap + position];
    return item[position] === NONE ? NONE : categoryOf[item[position]];
  };
  let [cost, colourChanges, fixtureChanges, drift] = [0, 0, 0, 0];
  let { colour } = lineStart;
  for (let position = 0; position < item.length; position++) {
    const replaced = categoryAt(position - lap);
    if (replaced !== UNKNOWN && replaced !== categoryAt(position)) fixtureChanges++;
    if (keepTo && position >= opening) drift += driftAt(keepTo, position, item[position], load[position]);
    if (item[position] === NONE) continue;
    if (colour !== NONE && colour !== colourOf[item[position]]) colourChanges++;
    cost += stepCost(instance, colour, colourOf[item[position]]);
    cost += load[position] * timingCost(instance, item[position], position);
    colour = colourOf[item[position]];
  }
  const short = shortOf(instance, layout);
  return {
    shortfall: short.reduce((total, parts, index) => total + parts * priority[index], 0),
    partsShort: sum(short),
    moved: 0,
    cost: cost + problem.fixtureChangeCost * fixtureChanges,
    colourChanges,
    fixtureChanges,
    drift,
  };
}
