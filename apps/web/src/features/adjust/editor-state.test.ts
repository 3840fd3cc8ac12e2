import { type Block, blockOf, evaluate, isPainted, paintedPerItem, parseProblem } from '@paintloop/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arrange, colourAround } from './arrangement.ts';
import { type EditorAction, editorReducer, openEditor } from './editor-state.ts';

const items = [
  { category: 'A', colour: 'Red', skids: 4 },
  { category: 'B', colour: 'Red', skids: 2 },
  { category: 'C', colour: 'Blue', skids: 3 },
  { category: 'D', colour: 'White', skids: 1 },
];

function open(frozen: { item: number; skids: number }[] = []) {
  const problem = parseProblem({ kind: 'sequence', items, frozen });
  const sequence = items.map((item, index) => blockOf(problem, index, item.skids));
  return { problem, state: openEditor(arrange(problem, sequence)) };
}

const select = (anchor: number, focus = anchor): EditorAction => ({
  type: 'select',
  selection: { anchor, focus },
});
const spell = (blocks: readonly Block[]) =>
  blocks.map((block) => `${isPainted(block) ? block.category : block.fill}${block.skids}`).join(' ');
const after = (actions: EditorAction[], { state } = open()) =>
  spell(actions.reduce(editorReducer, state).present.blocks);

test('a selection moves as one and stays selected', () => {
  const down: EditorAction = { type: 'moveBy', blocks: 1 };
  expect(after([select(0, 1), down])).toBe('C3 A4 B2 D1');
  expect(after([select(1, 0), down, down, down])).toBe('C3 D1 A4 B2');
});

test('a drop lands in the gap that was pointed at, from either side', () => {
  expect(after([select(0), { type: 'moveToGap', gap: 3 }])).toBe('B2 C3 A4 D1');
  expect(after([select(3), { type: 'moveToGap', gap: 1 }])).toBe('A4 D1 B2 C3');
  expect(after([select(1, 2), { type: 'moveToGap', gap: 2 }])).toBe('A4 B2 C3 D1');
});

test('moving to a skid cuts the block that is there', () => {
  expect(after([select(3), { type: 'moveToPosition', position: 1 }])).toBe('A1 D1 A3 B2 C3');
  expect(after([select(0), { type: 'moveToPosition', position: 99 }])).toBe('B2 C3 D1 A4');
});

test('a split block can be joined again, and a cut outside it does nothing', () => {
  expect(after([{ type: 'split', skids: 1 }])).toBe('A1 A3 B2 C3 D1');
  expect(after([{ type: 'split', skids: 1 }, { type: 'join' }])).toBe('A4 B2 C3 D1');
  for (const skids of [0, 4, 1.5]) expect(after([{ type: 'split', skids }])).toBe('A4 B2 C3 D1');
});

test('undo skips what changed nothing, and a new edit drops what was undone', () => {
  const move: EditorAction = { type: 'moveBy', blocks: 9 };
  expect(after([move, move, select(1), { type: 'undo' }])).toBe('A4 B2 C3 D1');
  expect(after([move, { type: 'undo' }, { type: 'redo' }])).toBe('B2 C3 D1 A4');
  expect(after([move, { type: 'undo' }, { type: 'split', skids: 2 }, { type: 'redo' }])).toBe(
    'A2 A2 B2 C3 D1',
  );
});

test('frozen skids are cut from their block, and nothing passes them', () => {
  const editor = open([{ item: 0, skids: 3 }]);
  expect(after([select(3), { type: 'moveBy', blocks: -9 }], editor)).toBe('A3 C3 A1 B2 D1');
  expect(after([{ type: 'join' }], editor)).toBe('A3 A1 B2 C3 D1');
  expect(colourAround(editor.state.present, 2)).toEqual({ anchor: 1, focus: 2 });
});

test('an empty skid of a plan can become a primer skid', () => {
  const blocks: Block[] = [{ fill: 'empty', skids: 3 }];
  const state = openEditor({ blocks, fixed: 0, selection: { anchor: 0, focus: 0 } });
  expect(after([{ type: 'split', skids: 2 }, { type: 'swapFill' }], { ...open(), state })).toBe(
    'empty2 primer1',
  );
});

test('no series of edits loses a skid or moves a frozen one', () => {
  const small = fc.integer({ min: -2, max: 12 });
  const action = fc.oneof(
    fc.tuple(small, small).map(([anchor, focus]) => select(anchor, focus)),
    small.map((gap) => ({ type: 'moveToGap', gap }) as const),
    small.map((blocks) => ({ type: 'moveBy', blocks }) as const),
    small.map((position) => ({ type: 'moveToPosition', position }) as const),
    small.map((skids) => ({ type: 'split', skids }) as const),
    fc.constantFrom<EditorAction>({ type: 'join' }, { type: 'undo' }, { type: 'redo' }),
  );
  const { problem, state } = open([{ item: 0, skids: 3 }]);
  fc.assert(
    fc.property(fc.array(action, { maxLength: 40, size: 'max' }), (actions) => {
      const { blocks, selection } = actions.reduce(editorReducer, state).present;
      expect(paintedPerItem(problem, blocks)).toEqual([4, 2, 3, 1]);
      expect(evaluate(problem, blocks).violations).toEqual([]);
      expect(blocks[selection.anchor] && blocks[selection.focus]).toBeDefined();
    }),
    { seed: 1, numRuns: 200 },
  );
});
