import type { Instance } from '../instance.ts';
import { runsIn, type ShortestRuns } from '../shortest-runs.ts';
import type { Spacing } from '../spacing.ts';
import { NONE } from '../values.ts';

/** What the checks see of a board. */
export interface Cells {
  readonly instance: Instance;
  readonly lap: number;
  readonly first: number;
  readonly end: number;
  readonly item: Int32Array;
  /** The move so far, up to `logged`: each cell that was put, with the item and load that it had. */
  readonly journal: number[];
  readonly logged: number;
  work: number;
  paintedBefore(cell: number): number;
  paintedAfter(cell: number): number;
}

/** A rule that looks at the stretch of the line round each cell of a move. The board kept it before the move. */
export interface StretchCheck {
  holds(): boolean;
  /** Told when the move that it has just passed is kept. */
  keep?(): void;
}

export function stretchChecksOf(cells: Cells): StretchCheck[] {
  const { spacings, shortestRuns } = cells.instance;
  return [
    ...shortestRuns.toReversed().map((rule) => new RunCheck(cells, rule)),
    ...spacings.map((rule) => new SpacingCheck(cells, rule)),
  ];
}

class SpacingCheck implements StretchCheck {
  private readonly cells: Cells;
  private readonly rule: Spacing;
  /** By how far a cell lies ahead of `first`: whether it counts. */
  private readonly ahead: Uint8Array;

  constructor(cells: Cells, rule: Spacing) {
    this.cells = cells;
    this.rule = rule;
    this.ahead = new Uint8Array(rule.window);
    for (const position of rule.ahead) {
      const back = cells.instance.opening - position;
      if (back < rule.window) this.ahead[back] = 1;
    }
  }

  holds(): boolean {
    const { cells } = this;
    const { journal, item } = cells;
    const { counts, limit, window } = this.rule;
    let checkedFrom = 0;
    let checkedTo = 0;
    let used = 0;
    cells.work += cells.logged >> 4;
    for (let entry = 0; entry < cells.logged; entry += 3) {
      const cell = journal[entry];
      const old = journal[entry + 1];
      if (item[cell] === NONE || !counts[item[cell]] || (old !== NONE && counts[old])) continue;
      // `used` is of the window that ends before `checkedTo`, so the next cell of a stretch only slides it on.
      if (cell < checkedFrom || cell > checkedTo) {
        used = 0;
        for (let at = cell - window; at < cell; at++) used += this.countAt(at);
        checkedFrom = checkedTo = cell;
        cells.work += window >> 3;
      }
      for (const to = Math.min(cells.end, cell + window); checkedTo < to; checkedTo++) {
        const count = this.countAt(checkedTo);
        used += count - this.countAt(checkedTo - window);
        if (count > 0 && used > limit) return false;
      }
    }
    return true;
  }

  private countAt(cell: number): number {
    const { first, item } = this.cells;
    if (cell < first) return first - cell < this.ahead.length ? this.ahead[first - cell] : 0;
    return item[cell] === NONE ? 0 : this.rule.counts[item[cell]];
  }
}

/** A run is in order if it has all the skids of its value, or if it is long and the value has no short one. */
class RunCheck implements StretchCheck {
  private readonly cells: Cells;
  private readonly rule: ShortestRuns;
  private readonly skipsUnpainted: boolean;
  /** Per value: its skids, frozen or open, and whether they are one short run. */
  private readonly skids: Int32Array;
  private readonly isLone: Uint8Array;
  /** Per value: the skids that the move adds. */
  private readonly added: Int32Array;
  /** Per cell: the last move in which it was seen, since one move may put a cell twice. */
  private readonly seenIn: Float64Array;
  private move = 0;
  /** The cells whose value the move changes, and the values that it takes away and puts. */
  private readonly changed: number[] = [];
  private readonly values: number[] = [];
  /** For each run that was checked: its value, and 1 if it is short. */
  private readonly verdicts: number[] = [];
  private checkedFrom = 0;
  private checkedTo = 0;

  constructor(cells: Cells, rule: ShortestRuns) {
    const { lap, first, end, item, instance } = cells;
    this.cells = cells;
    this.rule = rule;
    this.skipsUnpainted = rule.subject === 'colour';
    this.skids = rule.frozenSkids.slice();
    for (let cell = first; cell < end; cell++) if (item[cell] !== NONE) this.skids[rule.ofItem[item[cell]]]++;
    const runs = runsIn(rule, item.subarray(lap), instance.opening);
    this.isLone = rule.isSpent.map(
      (isSpent, value) => isSpent || +runs[value].some(({ isShort }) => isShort),
    );
    this.added = new Int32Array(this.skids.length);
    this.seenIn = new Float64Array(end);
  }

  holds(): boolean {
    const { cells, skipsUnpainted } = this;
    this.readMove();
    this.verdicts.length = this.checkedFrom = this.checkedTo = 0;
    for (const cell of this.changed) {
      const before = skipsUnpainted ? cells.paintedBefore(cell) : cell - 1;
      const after = skipsUnpainted ? cells.paintedAfter(cell) : cell + 1;
      if (!this.fitsRun(before) || !this.fitsRun(cell) || !this.fitsRun(after)) return false;
    }
    return true;
  }

  keep(): void {
    const { skids, isLone, added, verdicts } = this;
    for (const value of this.values) {
      skids[value] += added[value];
      added[value] = 0;
      if (skids[value] === 0) isLone[value] = 0;
    }
    for (let entry = 0; entry < verdicts.length; entry += 2) isLone[verdicts[entry]] = verdicts[entry + 1];
  }

  private readMove(): void {
    const { cells, changed, values, added, seenIn } = this;
    const { journal } = cells;
    for (const value of values) added[value] = 0;
    changed.length = values.length = 0;
    this.move++;
    for (let entry = 0; entry < cells.logged; entry += 3) {
      const cell = journal[entry];
      if (seenIn[cell] === this.move) continue;
      seenIn[cell] = this.move;
      const old = journal[entry + 1] === NONE ? NONE : this.rule.ofItem[journal[entry + 1]];
      const value = this.valueAt(cell);
      if (old === value) continue;
      changed.push(cell);
      this.count(old, -1);
      this.count(value, 1);
    }
  }

  private count(value: number, skids: number): void {
    if (value === NONE) return;
    this.values.push(value);
    this.added[value] += skids;
  }

  /** The cell ahead of `first` stands for the whole run that the line is on. */
  private valueAt(cell: number): number {
    const { first, end, item } = this.cells;
    if (cell < first) return this.rule.open.value;
    return cell === end || item[cell] === NONE ? NONE : this.rule.ofItem[item[cell]];
  }

  private fitsRun(member: number): boolean {
    const { cells, skipsUnpainted } = this;
    const { least, open } = this.rule;
    const value = this.valueAt(member);
    if (value === NONE || least[value] <= 1 || (member > this.checkedFrom && member < this.checkedTo))
      return true;
    const enough = this.isLone[value] ? Infinity : least[value];
    let [skids, from, to] = [0, member, member];
    for (; from >= cells.first && skids < enough && this.valueAt(from) === value; skids++)
      from = skipsUnpainted ? cells.paintedBefore(from) : from - 1;
    for (; skids < enough; skids++) {
      to = skipsUnpainted ? cells.paintedAfter(to) : to + 1;
      if (this.valueAt(to) !== value) break;
    }
    cells.work += 1 + (skids >> 3);
    const goesOn = from < cells.first && open.value === value;
    const planned = skids + (goesOn ? open.frozenSkids : 0);
    this.checkedFrom = from;
    this.checkedTo = to;
    if (planned === 0) return true;
    const isShort = skids + (goesOn ? open.skids : 0) < least[value];
    this.verdicts.push(value, +isShort);
    return (!isShort && !this.isLone[value]) || planned === this.skids[value] + this.added[value];
  }
}
