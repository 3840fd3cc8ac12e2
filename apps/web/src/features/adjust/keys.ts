import { type Arrangement, colourAround } from './arrangement.ts';
import type { EditorAction } from './editor-state.ts';

/** An action, or the name of a dialog that asks for the rest of one. */
export type Command = EditorAction | { type: 'ask'; about: 'split' | 'position' };

type Keys = Pick<KeyboardEvent, 'key' | 'altKey' | 'shiftKey' | 'ctrlKey' | 'metaKey'>;

const STEPS: Record<string, number | undefined> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

export function commandFor(
  { key, altKey, shiftKey, ctrlKey, metaKey }: Keys,
  arrangement: Arrangement,
): Command | undefined {
  const { anchor, focus } = arrangement.selection;
  const step = STEPS[key];
  if (step !== undefined) {
    // Browsers keep Alt+Home for themselves, so Ctrl moves too.
    if (altKey || ctrlKey || metaKey) return { type: 'moveBy', blocks: step };
    return { type: 'select', selection: { anchor: shiftKey ? anchor : focus + step, focus: focus + step } };
  }
  const letter = key.toLowerCase();
  if (ctrlKey || metaKey) {
    if (letter === 'z') return { type: shiftKey ? 'redo' : 'undo' };
    return letter === 'y' ? { type: 'redo' } : undefined;
  }
  if (altKey) return undefined;
  const byLetter: Record<string, Command | undefined> = {
    c: { type: 'select', selection: colourAround(arrangement, focus) },
    m: { type: 'ask', about: 'position' },
    s: { type: 'ask', about: 'split' },
    j: { type: 'join' },
    p: { type: 'swapFill' },
  };
  return byLetter[letter];
}
