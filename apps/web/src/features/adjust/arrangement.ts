import { type Block, carrySame, countSkids, isPainted, type Problem, sliceBlocks } from '@paintloop/model';

/** Blocks from `anchor` to `focus`, both included; `focus` is the end that the arrow keys move. */
export interface Selection {
  anchor: number;
  focus: number;
}

/** A sequence under the planner's hands. Its first `fixed` blocks are frozen. */
export interface Arrangement {
  blocks: readonly Block[];
  fixed: number;
  selection: Selection;
}

export type Edit =
  /** Puts the selection in the gap ahead of block `gap`, as the blocks stand now. */
  | { type: 'moveToGap'; gap: number }
  | { type: 'moveBy'; blocks: number }
  /** Makes the selection begin at a skid position, cutting whichever block is there. */
  | { type: 'moveToPosition'; position: number }
  | { type: 'split'; skids: number }
  | { type: 'join' }
  | { type: 'swapFill' };

export function arrange(problem: Problem, sequence: readonly Block[]): Arrangement {
  const frozenSkids = countSkids(problem.frozen);
  const frozen = sliceBlocks(sequence, 0, frozenSkids);
  const blocks = [...frozen, ...sliceBlocks(sequence, frozenSkids)];
  const first = Math.min(frozen.length, blocks.length - 1);
  return { blocks, fixed: frozen.length, selection: { anchor: first, focus: first } };
}

/** The selected blocks are those from `start` up to, but not including, `end`. */
export function rangeOf({ anchor, focus }: Selection): { start: number; end: number } {
  return { start: Math.min(anchor, focus), end: Math.max(anchor, focus) + 1 };
}

/** The movable blocks round `index` that share its colour, with any fill skids between them. */
export function colourAround({ blocks, fixed }: Arrangement, index: number): Selection {
  const block = blocks[index];
  if (!isPainted(block)) return { anchor: index, focus: index };
  const reach = (step: 1 | -1): number => {
    let last = index;
    for (let next = index + step; next >= fixed && next < blocks.length; next += step) {
      const other = blocks[next];
      if (!isPainted(other)) continue;
      if (other.colour !== block.colour) break;
      last = next;
    }
    return last;
  };
  return { anchor: reach(-1), focus: reach(1) };
}

/** Returns the same arrangement when the edit does not apply or would change nothing. */
export function applyEdit(arrangement: Arrangement, edit: Edit): Arrangement {
  const { start, end } = rangeOf(arrangement.selection);
  if (start < arrangement.fixed) return arrangement;
  switch (edit.type) {
    case 'moveToGap':
      return moveTo(arrangement, edit.gap >= end ? edit.gap - (end - start) : Math.min(edit.gap, start));
    case 'moveBy':
      return moveTo(arrangement, start + edit.blocks);
    case 'moveToPosition':
      return moveToPosition(arrangement, edit.position);
    case 'split':
      return split(arrangement, edit.skids);
    case 'join':
      return join(arrangement);
    case 'swapFill':
      return swapFill(arrangement);
  }
}

function takeSelection({ blocks, selection }: Arrangement): { taken: Block[]; rest: Block[] } {
  const { start, end } = rangeOf(selection);
  return { taken: blocks.slice(start, end), rest: blocks.toSpliced(start, end - start) };
}

function insert(arrangement: Arrangement, ahead: Block[], taken: Block[], behind: Block[]): Arrangement {
  const { anchor, focus } = arrangement.selection;
  const shift = ahead.length - Math.min(anchor, focus);
  return {
    ...arrangement,
    blocks: [...ahead, ...taken, ...behind],
    selection: { anchor: anchor + shift, focus: focus + shift },
  };
}

function moveTo(arrangement: Arrangement, wanted: number): Arrangement {
  const { taken, rest } = takeSelection(arrangement);
  const index = Math.max(arrangement.fixed, Math.min(wanted, rest.length));
  if (index === rangeOf(arrangement.selection).start) return arrangement;
  return insert(arrangement, rest.slice(0, index), taken, rest.slice(index));
}

function moveToPosition(arrangement: Arrangement, wanted: number): Arrangement {
  const { blocks, fixed, selection } = arrangement;
  const { taken, rest } = takeSelection(arrangement);
  const position = Math.max(countSkids(blocks.slice(0, fixed)), Math.min(wanted, countSkids(rest)));
  if (position === countSkids(blocks.slice(0, rangeOf(selection).start))) return arrangement;
  return insert(arrangement, sliceBlocks(rest, 0, position), taken, sliceBlocks(rest, position));
}

/** Cuts the block in focus after its first `skids` skids, and selects the second part. */
function split(arrangement: Arrangement, skids: number): Arrangement {
  const { focus } = arrangement.selection;
  const block = arrangement.blocks[focus];
  if (!Number.isInteger(skids) || skids < 1 || skids >= block.skids) return arrangement;
  return {
    ...arrangement,
    blocks: arrangement.blocks.toSpliced(
      focus,
      1,
      { ...block, skids },
      { ...block, skids: block.skids - skids },
    ),
    selection: { anchor: focus + 1, focus: focus + 1 },
  };
}

/** Makes one block of the block in focus and its neighbours that carry the same thing. */
function join(arrangement: Arrangement): Arrangement {
  const { blocks, fixed, selection } = arrangement;
  const block = blocks[selection.focus];
  let [start, end] = [selection.focus, selection.focus + 1];
  while (start > fixed && carrySame(blocks[start - 1], block)) start--;
  while (end < blocks.length && carrySame(blocks[end], block)) end++;
  if (end - start === 1) return arrangement;
  const joined = { ...block, skids: countSkids(blocks.slice(start, end)) };
  return {
    fixed,
    blocks: blocks.toSpliced(start, end - start, joined),
    selection: { anchor: start, focus: start },
  };
}

/** A plan keeps its length, so a new colour change can only get its primer from an empty skid. */
function swapFill(arrangement: Arrangement): Arrangement {
  const { focus } = arrangement.selection;
  const block = arrangement.blocks[focus];
  if (isPainted(block)) return arrangement;
  const fill = block.fill === 'primer' ? 'empty' : 'primer';
  return { ...arrangement, blocks: arrangement.blocks.with(focus, { ...block, fill }) };
}
