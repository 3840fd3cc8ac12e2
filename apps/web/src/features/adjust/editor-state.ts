import { type Arrangement, applyEdit, type Edit, type Selection } from './arrangement.ts';

/** Each step holds a list of all blocks, so the history of a very long sequence must be bounded. */
const STEPS_KEPT = 200;

export interface EditorState {
  past: readonly Arrangement[];
  present: Arrangement;
  future: readonly Arrangement[];
}

export type EditorAction =
  | Edit
  | { type: 'select'; selection: Selection }
  | { type: 'replace'; arrangement: Arrangement }
  | { type: 'undo' }
  | { type: 'redo' };

export function openEditor(present: Arrangement): EditorState {
  return { past: [], present, future: [] };
}

export function editorReducer(state: EditorState, action: EditorAction): EditorState {
  const { past, present, future } = state;
  switch (action.type) {
    case 'select': {
      const within = (index: number): number => Math.max(0, Math.min(index, present.blocks.length - 1));
      const { anchor, focus } = action.selection;
      return {
        ...state,
        present: { ...present, selection: { anchor: within(anchor), focus: within(focus) } },
      };
    }
    case 'undo': {
      const previous = past.at(-1);
      return previous ? { past: past.slice(0, -1), present: previous, future: [present, ...future] } : state;
    }
    case 'redo':
      return future[0] ? { past: [...past, present], present: future[0], future: future.slice(1) } : state;
    default: {
      const next = action.type === 'replace' ? action.arrangement : applyEdit(present, action);
      return next === present
        ? state
        : { past: [...past, present].slice(-STEPS_KEPT), present: next, future: [] };
    }
  }
}
