import type { Editor, Shift } from './editor.ts';
import { NONE, skidsFor } from './instance.ts';

/** Writes a neighbour of the current lots, around `lot`, which is not a gap. False if there is none. */
type Move = (editor: Editor, lot: number) => boolean;

/** All of a lot, what it is short of, its odd parts, or some skids' worth. */
function someParts(editor: Editor, lot: number): number {
  const { current, instance, random } = editor;
  const parts = current.parts[lot];
  const short = parts - current.painted[lot];
  if (short > 0 && editor.chance(0.6)) return short;
  const room = instance.room[editor.categoryOf(lot)];
  const kind = random.fraction();
  if (kind < 0.4) return parts;
  if (kind < 0.5) return parts % room || room;
  if (kind < 0.57) return editor.few(Math.min(parts, room));
  const skids = editor.few(skidsFor(instance, current.item[lot], parts));
  return Math.min(parts, skids * room + (kind < 0.7 ? parts % room : 0));
}

function lotOfSameColour(editor: Editor, lot: number): number {
  if (editor.chance(0.4)) {
    const start = editor.visitStart(lot);
    return start + editor.random.below(editor.visitEnd(lot) - start);
  }
  const colour = editor.colourOf(lot);
  return editor.someLot((other) => editor.colourOf(other) === colour);
}

function moveWithinColour(editor: Editor, lot: number): boolean {
  const before = lotOfSameColour(editor, lot) + editor.random.below(2);
  if (before === lot || before === lot + 1) return false;
  return editor.shift([{ lot, parts: someParts(editor, lot), before }]);
}

function moveWithinItem(editor: Editor, lot: number): boolean {
  const { item } = editor.current;
  const target = editor.someLot((other) => item[other] === item[lot] && other !== lot);
  return target !== NONE && editor.shift([{ lot, parts: someParts(editor, lot), before: target }]);
}

/** Opens a new visit, or at the end of a full line gives the parts up. */
function moveAnywhere(editor: Editor, lot: number): boolean {
  const place = editor.random.fraction();
  const before =
    place < 0.1 ? editor.current.count : place < 0.4 ? editor.anyLot() : editor.anyVisitBoundary();
  return editor.shift([{ lot, parts: someParts(editor, lot), before }]);
}

/** Puts another lot in the middle of this one, as a limit on runs calls for. */
function interleave(editor: Editor, lot: number): boolean {
  const { current, instance } = editor;
  const other = editor.chance(0.7) ? lotOfSameColour(editor, lot) : editor.anyLot();
  if (other === lot || editor.lengthOf(lot) < 2 || editor.lengthOf(other) === 0) return false;
  const run = instance.categoryRun[editor.categoryOf(lot)];
  const cut =
    current.start[lot] +
    (run < editor.lengthOf(lot) ? run : 1 + editor.random.below(editor.lengthOf(lot) - 1));
  const end = current.end[other];
  return editor.exchangeSkids(cut, cut, end - editor.few(editor.lengthOf(other)), end);
}

function swapLots(editor: Editor, lot: number): boolean {
  const other = editor.chance(0.9) ? lotOfSameColour(editor, lot) : editor.anyLot();
  return other !== lot && editor.exchangeLots(lot, lot + 1, other, other + 1);
}

function moveVisit(editor: Editor, lot: number): boolean {
  const start = editor.visitStart(lot);
  let end = editor.visitEnd(lot);
  while (end < editor.current.count && editor.chance(0.35)) end = editor.visitEnd(end);
  const before = editor.anyVisitBoundary();
  return editor.exchangeLots(start, end, before, before);
}

function swapVisits(editor: Editor, lot: number): boolean {
  const end = editor.visitEnd(lot);
  const other = end < editor.current.count && editor.chance(0.4) ? end : editor.anyLot();
  return editor.exchangeLots(editor.visitStart(lot), end, editor.visitStart(other), editor.visitEnd(other));
}

/** Moves the head or the tail of a visit, mostly to another visit of the colour. */
function movePartOfVisit(editor: Editor, lot: number): boolean {
  const before = editor.chance(0.7)
    ? lotOfSameColour(editor, lot) + editor.random.below(2)
    : editor.anyVisitBoundary();
  if (editor.chance(0.5)) return editor.exchangeLots(editor.visitStart(lot), lot + 1, before, before);
  return editor.exchangeLots(lot, editor.visitEnd(lot), before, before);
}

/** Saves a colour change: hands each lot of a visit to another visit of its colour. */
function dissolveVisit(editor: Editor, lot: number): boolean {
  const { item, parts } = editor.current;
  const [start, end] = [editor.visitStart(lot), editor.visitEnd(lot)];
  const colour = editor.colourOf(lot);
  const isOutside = (other: number): boolean => other < start || other >= end;
  const host = editor.someLot((other) => isOutside(other) && editor.colourOf(other) === colour);
  if (host === NONE) return false;
  const shifts: Shift[] = [];
  for (let guest = start; guest < end; guest++) {
    if (item[guest] === NONE) continue;
    // The item's first lot, since decoding carries forward whatever does not fit there.
    const first = item.indexOf(item[guest]);
    shifts.push({
      lot: guest,
      parts: parts[guest],
      before: isOutside(first) && editor.chance(0.7) ? first : host,
    });
  }
  return editor.shift(shifts);
}

/** Opens a visit, if need be inside another lot and with a skid of something else to lead in or out. */
function moveWithBridge(editor: Editor, lot: number): boolean {
  const { current, instance, random } = editor;
  const position = current.start[0] + random.below(current.end[current.count - 1] - current.start[0]);
  const host = current.lotAt(position);
  const splits = host !== lot && host < current.count && current.item[host] !== NONE && editor.chance(0.4);
  const before = splits ? host + 1 : editor.chance(0.2) ? current.count : editor.anyVisitBoundary();
  const shifts = [{ lot, parts: someParts(editor, lot), before }];
  if (splits) {
    const parts = (current.end[host] - position) * instance.room[editor.categoryOf(host)];
    shifts.push({ lot: host, parts: Math.min(parts, current.parts[host]), before });
  }
  const bridge = (from: number, to: number): Shift[] => {
    if (editor.mayFollow(from, to)) return [];
    const donor = editor.someLot(
      (other) =>
        current.item[other] !== NONE &&
        !shifts.some((shift) => shift.lot === other) &&
        editor.mayFollow(from, other) &&
        editor.mayFollow(other, to),
    );
    if (donor === NONE) return [];
    const room = instance.room[editor.categoryOf(donor)];
    return [{ lot: donor, parts: editor.chance(0.3) ? 1 : current.parts[donor] % room || room, before }];
  };
  shifts.splice(1, 0, ...bridge(lot, splits ? host : editor.paintedLot(before, 1)));
  shifts.unshift(...bridge(editor.paintedLot(before - 1, -1), lot));
  return editor.shift(shifts);
}

/** Spreads a lot over more skids or fewer, or puts empty skids ahead of it. */
function stretchLot(editor: Editor, lot: number): boolean {
  const { current, next, instance } = editor;
  const length = editor.lengthOf(lot);
  const slack = length - skidsFor(instance, current.item[lot], current.painted[lot]);
  let skids = current.skids[lot];
  editor.keep(0, lot);
  if (slack > 0 && skids > 0 && editor.chance(0.7)) skids = length - editor.few(slack);
  else if (editor.chance(0.5)) skids = length + editor.few(length);
  else next.push(NONE, 0, editor.few(editor.chance(0.7) ? 4 : instance.lap));
  next.push(current.item[lot], current.parts[lot], skids);
  editor.keep(lot + 1);
  return true;
}

/** Shortens, lengthens or moves a gap. */
function changeGap(editor: Editor, lot: number): boolean {
  const { current, next } = editor;
  const gap = editor.someLot((other) => current.item[other] === NONE);
  if (gap === NONE) return false;
  const length = editor.lengthOf(gap);
  const skids = editor.chance(0.4) ? length : editor.few(length);
  if (editor.chance(0.4)) {
    const { start } = current;
    return editor.exchangeSkids(start[gap], start[gap] + skids, start[lot], start[lot]);
  }
  editor.keep(0, gap);
  next.push(NONE, 0, editor.chance(0.8) ? length - skids : length + skids);
  editor.keep(gap + 1);
  return true;
}

const SHARES: [Move, number][] = [
  [moveWithinColour, 6],
  [moveWithinItem, 6],
  [swapLots, 2],
  [moveVisit, 3],
  [swapVisits, 1],
  [movePartOfVisit, 2],
  [dissolveVisit, 1],
  [moveAnywhere, 1],
  [moveWithBridge, 2],
  [interleave, 1],
  [stretchLot, 1],
  [changeGap, 1],
];

/** Drawn from evenly: each move is listed as often as it should be tried. */
export const MOVES: readonly Move[] = SHARES.flatMap(([move, share]) => Array<Move>(share).fill(move));
