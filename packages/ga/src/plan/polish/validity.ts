import { mayFollow, NONE, UNLIMITED } from '../instance.ts';
import type { Board } from './board.ts';

/** Whether a board that was valid still is with its open edits. The dearest test comes last. */
export function editsAreValid(board: Board): boolean {
  if (board.badSteps > 0) return false;
  const { deadline, colourOf } = board.instance;
  for (let edit = 0; edit < board.edits; edit++) {
    const position = board.editAt[edit];
    const item = board.item[position];
    const old = board.oldItem[edit];
    if (item === old) continue;
    if (item !== NONE && position >= deadline[item]) return false;
    if (!categoryFits(board, position) || !categoryFits(board, position + 1)) return false;
    const isRecoloured = board.colour[position] !== (old === NONE ? NONE : colourOf[old]);
    if (isRecoloured && !colourRunFits(board, position)) return false;
  }
  return stocksSuffice(board);
}

function categoryFits({ instance, category, opening }: Board, position: number): boolean {
  if (position >= instance.length || category[position] === NONE) return true;
  const value = category[position];
  const ahead = position === 0 ? opening.category : category[position - 1];
  if (!mayFollow(instance.compiled.category, ahead, value)) return false;
  const limit = instance.categoryRun[value];
  if (limit >= instance.length) return true;
  let [first, last] = [position, position];
  while (first > 0 && category[first - 1] === value) first--;
  while (last + 1 < instance.length && category[last + 1] === value) last++;
  return last - first < limit;
}

/** The run through a position; for an unpainted one, the run that its neighbours may have joined. */
function colourRunFits(board: Board, position: number): boolean {
  const { instance, colour, opening } = board;
  const origin = colour[position] === NONE ? board.paintedBeside(position, 1) : position;
  if (origin >= instance.length) return true;
  const value = colour[origin];
  const limit = instance.colourRun[value];
  if (limit >= instance.length) return true;
  let run = 1;
  for (const step of [-1, 1]) {
    let other = board.paintedBeside(origin, step);
    for (; other >= instance.opening && other < instance.length && colour[other] === value; run++) {
      other = board.paintedBeside(other, step);
    }
    if (other < instance.opening && opening.colour === value) run += opening.colourRun;
  }
  return run <= limit;
}

function stocksSuffice(board: Board): boolean {
  const { categoryOf, stock, lap } = board.instance;
  for (let edit = 0; edit < board.edits; edit++) {
    const first = board.editAt[edit];
    const category = board.category[first];
    if (category === NONE || stock[category] === UNLIMITED) continue;
    const old = board.oldItem[edit];
    if (old !== NONE && categoryOf[old] === category && board.oldLoad[edit] >= board.load[first]) continue;
    // One pass serves the edits that follow, as long as they bring the same category further along.
    let last = first;
    while (edit + 1 < board.edits) {
      const next = board.editAt[edit + 1];
      if (board.category[next] !== category || next < last || next > last + lap) break;
      last = next;
      edit++;
    }
    if (!stockSuffices(board, category, first, last)) return false;
  }
  return true;
}

/** Checks every ring-full that holds a skid from `first` to `last`. */
function stockSuffices(board: Board, value: number, first: number, last: number): boolean {
  const { category, load } = board;
  const { lap, length, stock } = board.instance;
  const end = Math.min(length, last + lap);
  board.work += end - first + lap;
  let free = stock[value];
  for (let position = Math.max(0, first - lap); position < first; position++) {
    if (category[position] === value) free -= load[position];
  }
  for (let position = first; position < end; position++) {
    if (position >= lap && category[position - lap] === value) free += load[position - lap];
    if (category[position] !== value) continue;
    free -= load[position];
    if (free < 0) return false;
  }
  return true;
}
