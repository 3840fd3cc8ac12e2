import { type Block, isPainted } from '@paintloop/model';

/** A sequence with the position of every block, so that a skid is found without listing all skids. */
export interface Layout {
  blocks: readonly Block[];
  /** The position of each block's first skid, counted from 0. */
  starts: number[];
  skids: number;
}

export function layOut(blocks: readonly Block[]): Layout {
  const starts: number[] = [];
  let skids = 0;
  for (const block of blocks) {
    starts.push(skids);
    skids += block.skids;
  }
  return { blocks, starts, skids };
}

/** The index of the block that holds the skid at `position`. */
export function blockIndexAt({ starts }: Pick<Layout, 'starts'>, position: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (starts[middle] <= position) low = middle;
    else high = middle - 1;
  }
  return low;
}

export function blockAt(layout: Layout, position: number): Block {
  return layout.blocks[blockIndexAt(layout, position)];
}

/**
 * The skids that get another colour than the one before, looking through primer and empty skids.
 * `ahead` is the colour in the guns before the first skid: on a ring, that of the last.
 */
export function colourChangePositions({ blocks, starts }: Layout, ahead: string | undefined): number[] {
  const positions: number[] = [];
  let colour = ahead;
  for (const [index, block] of blocks.entries()) {
    if (!isPainted(block)) continue;
    if (colour !== undefined && colour !== block.colour) positions.push(starts[index]);
    colour = block.colour;
  }
  return positions;
}
