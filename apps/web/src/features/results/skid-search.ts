import { type Block, isPainted, nameKey, type Problem } from '@paintloop/model';
import type { Layout } from './drawing/layout.ts';

/** Skids of one block: all of them, or in the skid list just one. */
export interface SkidRow {
  start: number;
  skids: number;
  block: Block;
}

/**
 * The blocks in whose names every word of `query` is found. A number or a range, such as 12-15,
 * also finds the skids with those numbers, and blocks are then cut down to them.
 */
export function findSkids(
  problem: Problem,
  { blocks, starts }: Layout,
  query: string,
  fillNames: Record<'primer' | 'empty', string>,
  skidsBefore = 0,
): SkidRow[] {
  const text = nameKey(query);
  const words = text.split(/\s+/).filter(Boolean);
  // "Sill B" must not find the Sill A that is black, so a single letter has to stand alone.
  const hasWord = (names: string, word: string): boolean =>
    /^[a-z]$/.test(word) && words.length > 1 ? ` ${names} `.includes(` ${word} `) : names.includes(word);
  const matches = (...names: (string | undefined)[]): boolean => {
    const joined = nameKey(names.join(' '));
    return words.every((word) => hasWord(joined, word));
  };
  const [, first, last = first] = text.replaceAll(',', '').match(/^(\d+)(?:\s*[-–~]\s*(\d+))?$/) ?? [];
  // Every other part number holds a 12 somewhere, so a number has to be the whole reference.
  const items = problem.items.map(({ category, colour, reference = '' }) =>
    first ? nameKey(reference) === text : matches(category, colour, reference),
  );
  const fills = { primer: matches(fillNames.primer), empty: matches(fillNames.empty) };

  return blocks.flatMap((block, index): SkidRow | [] => {
    if (isPainted(block) ? items[block.item] : fills[block.fill])
      return { start: starts[index], skids: block.skids, block };
    const start = Math.max(starts[index], Number(first) - skidsBefore - 1);
    const skids = Math.min(starts[index] + block.skids, Number(last) - skidsBefore) - start;
    return skids > 0 ? { start, skids, block } : [];
  });
}

export function skidBySkid(rows: readonly SkidRow[]): SkidRow[] {
  return rows.flatMap(({ start, skids, block }) =>
    Array.from({ length: skids }, (_, offset) => ({ start: start + offset, skids: 1, block })),
  );
}
