import type { Block, FillBlock, LoadedBlock, PaintedBlock } from './schema/block.ts';
import type { Problem, UncheckedProblem } from './schema/problem.ts';

export function isPainted<B extends Block | LoadedBlock>(block: B): block is Exclude<B, FillBlock> {
  return !('fill' in block);
}

export function isRing(problem: Problem): boolean {
  return problem.kind === 'sequence' && problem.line.topology === 'ring';
}

export function countSkids(blocks: readonly { skids: number }[]): number {
  return blocks.reduce((sum, block) => sum + block.skids, 0);
}

/** The skids of any answer to a problem. */
export function lengthOf(problem: Problem | UncheckedProblem): number {
  return problem.kind === 'plan' ? problem.line.skidsPerLap * problem.line.laps : countSkids(problem.items);
}

/** `load` is for plans only. */
export function blockOf(problem: Problem, item: number, skids: number, load?: number): PaintedBlock {
  const { category, colour } = problem.items[item];
  return load === undefined ? { item, category, colour, skids } : { item, category, colour, skids, load };
}

/** How much of each item a sequence paints: skids, or in a plan parts. */
export function paintedPerItem(problem: Problem, sequence: readonly Block[]): number[] {
  const painted = problem.items.map(() => 0);
  for (const block of sequence) {
    if (isPainted(block)) painted[block.item] += block.skids * (block.load ?? 1);
  }
  return painted;
}

/** Whether the skids of two blocks carry the same thing. */
export function carrySame(a: Block, b: Block): boolean {
  if (isPainted(a)) return isPainted(b) && a.item === b.item && a.load === b.load;
  return !isPainted(b) && a.fill === b.fill;
}

/** Joins neighbours that carry the same thing, and drops blocks of no skids. */
export function mergeBlocks<B extends Block>(blocks: readonly B[]): B[] {
  const merged: B[] = [];
  for (const block of blocks) {
    const last = merged.at(-1);
    if (last && carrySame(last, block)) last.skids += block.skids;
    else if (block.skids > 0) merged.push({ ...block });
  }
  return merged;
}

/** Neighbours of one value as a copy of the first, with the skids of them all. */
export function runsBy<B extends { skids: number }>(
  blocks: readonly B[],
  valueAt: (block: B) => unknown,
): B[] {
  const runs: B[] = [];
  for (const block of blocks) {
    const last = runs.at(-1);
    if (last && valueAt(last) === valueAt(block)) last.skids += block.skids;
    else runs.push({ ...block });
  }
  return runs;
}

/** The skids from position `start` up to, but not including, `end`. */
export function sliceBlocks<B extends { skids: number }>(
  blocks: readonly B[],
  start: number,
  end = Infinity,
): B[] {
  const slice: B[] = [];
  let position = 0;
  for (const block of blocks) {
    const skids = Math.min(end, position + block.skids) - Math.max(start, position);
    if (skids > 0) slice.push({ ...block, skids });
    position += block.skids;
  }
  return slice;
}

/** The same ring, turned to begin where `valueAt` changes, so that no run wraps round. */
export function fromStartOfRun<Part>(ring: readonly Part[], valueAt: (part: Part) => unknown): Part[] {
  const last = ring.at(-1);
  const start = Math.max(0, last ? ring.findIndex((part) => valueAt(part) !== valueAt(last)) : 0);
  return ring.slice(start).concat(ring.slice(0, start));
}

/** For each skid position, the block that it belongs to. */
export function blockPerSkid<B extends { skids: number }>(blocks: readonly B[]): B[] {
  const perSkid: B[] = [];
  for (const block of blocks) {
    for (let skid = 0; skid < block.skids; skid++) perSkid.push(block);
  }
  return perSkid;
}
