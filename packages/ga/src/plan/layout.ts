import { type Block, blockOf, isPainted, mergeBlocks } from '@paintloop/model';
import { type Instance, NONE, stepCost } from './instance.ts';
import type { LineEnd } from './loader.ts';
import type { Score } from './score.ts';

/** A whole plan, skid by skid. Primer and empty skids have no item and no load. */
export interface Layout {
  item: Int32Array;
  load: Int32Array;
}

export interface LayoutScore extends Score {
  colourChanges: number;
}

export function emptyLayout({ length }: Instance): Layout {
  return { item: new Int32Array(length).fill(NONE), load: new Int32Array(length) };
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
export function blocksOf(instance: Instance, opening: LineEnd, { item, load }: Layout): Block[] {
  const { problem, colourOf, primerSkids, length } = instance;
  const blocks = [...problem.frozen];
  let { colour } = opening;
  let primed = opening.position - opening.paintedUntil;
  for (let start = opening.position, end = start; start < length; start = end) {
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

/** How far a skid departs from the plan to keep to: 1 for another item, a half for another load. */
export function driftAt(keepTo: Layout | undefined, position: number, item: number, load: number): number {
  if (!keepTo || keepTo.item[position] === NONE) return 0;
  if (keepTo.item[position] !== item) return 1;
  return keepTo.load[position] === load ? 0 : 0.5;
}

export function scoreOf(instance: Instance, { item, load }: Layout, keepTo?: Layout): LayoutScore {
  const { problem, colourOf, categoryOf, lap } = instance;
  const categoryAt = (position: number): number =>
    item[position] === NONE ? NONE : categoryOf[item[position]];
  let shortfall = problem.items.reduce((total, { parts }) => total + parts, 0);
  let [cost, colourChanges, fixtureChanges, drift] = [0, 0, 0, 0];
  let colour = instance.compiled.colour.previous ?? NONE;
  for (let position = 0; position < item.length; position++) {
    if (position >= lap && categoryAt(position) !== categoryAt(position - lap)) fixtureChanges++;
    drift += driftAt(keepTo, position, item[position], load[position]);
    if (item[position] === NONE) continue;
    shortfall -= load[position];
    if (colour !== NONE && colour !== colourOf[item[position]]) colourChanges++;
    cost += stepCost(instance, colour, colourOf[item[position]]);
    colour = colourOf[item[position]];
  }
  return {
    shortfall,
    cost: cost + problem.fixtureChangeCost * fixtureChanges,
    colourChanges,
    fixtureChanges,
    drift,
  };
}
