import { isPainted, isRing } from './blocks.ts';
import type { Block, PaintedBlock } from './schema/block.ts';
import type { Problem } from './schema/problem.ts';

/** Skids painted without a colour change between them. */
export interface ColourBlock {
  colour: string;
  /** Position of the first skid, counted from 0. */
  start: number;
  /** Painted skids only: primer and empty skids within the stretch are not counted. */
  skids: number;
  blocks: PaintedBlock[];
}

export function colourBlocks(sequence: readonly Block[]): ColourBlock[] {
  const stretches: ColourBlock[] = [];
  let position = 0;
  for (const block of sequence) {
    if (isPainted(block)) {
      if (stretches.at(-1)?.colour !== block.colour) {
        stretches.push({ colour: block.colour, start: position, skids: 0, blocks: [] });
      }
      const stretch = stretches[stretches.length - 1];
      stretch.skids += block.skids;
      stretch.blocks.push(block);
    }
    position += block.skids;
  }
  return stretches;
}

/** The colours that the guns leave and come back to. */
export function revisitedColours(
  problem: Problem,
  sequence: readonly Block[],
): { colour: string; visits: number }[] {
  const colours = colourBlocks(sequence).map(({ colour }) => colour);
  if (isRing(problem) && colours[0] === colours.at(-1)) colours.pop();
  const visitsTo = new Map<string, number>();
  for (const colour of colours) visitsTo.set(colour, (visitsTo.get(colour) ?? 0) + 1);
  return [...visitsTo].filter(([, visits]) => visits > 1).map(([colour, visits]) => ({ colour, visits }));
}
