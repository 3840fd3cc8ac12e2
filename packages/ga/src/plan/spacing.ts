import { type Block, type CompiledProblem, countedAhead, isPainted, type RuleTables } from '@paintloop/model';

/** Earlier than any window reaches. */
const LONG_AGO = -(2 ** 20);

/** A skid that counts must stand at least `window` after the `limit`th such skid before it. */
export interface Spacing {
  /** Per item. */
  counts: Uint8Array;
  limit: number;
  window: number;
  /** The positions of the last `limit` loaded or frozen skids that count, oldest first. Any that are lacking lie long ago. */
  ahead: Int32Array;
}

/** The spacing rules on colours, and then those on categories. */
export function spacingsOf({ colour, category }: CompiledProblem, frozen: readonly Block[]): Spacing[] {
  return [colour, category].flatMap((tables) => spacingsOn(tables, frozen));
}

function spacingsOn({ windows, ofItem }: RuleTables, frozen: readonly Block[]): Spacing[] {
  return windows.map((table) => {
    const { isCounted, limit, window } = table;
    const counts = new Uint8Array(ofItem.map((value) => isCounted[value]));
    const positions: number[] = Array(limit).fill(LONG_AGO);
    for (const back of countedAhead(table).reverse()) positions.push(-back);
    let position = 0;
    for (const block of frozen) {
      position += block.skids;
      if (!isPainted(block) || !counts[block.item]) continue;
      for (let back = Math.min(limit, block.skids); back > 0; back--) positions.push(position - back);
    }
    return { counts, limit, window, ahead: Int32Array.from(positions.slice(-limit)) };
  });
}
