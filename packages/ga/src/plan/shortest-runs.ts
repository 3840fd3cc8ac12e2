import { type Block, isPainted, type RuleSubject, type RuleTables } from '@paintloop/model';
import { NONE } from './values.ts';

/** The `minRun` rules on colours or on categories, and what the frozen skids have done toward them. */
export interface ShortestRuns {
  subject: RuleSubject;
  /** Per item. */
  ofItem: Int32Array;
  /** Per value: the fewest skids in a run, unless it is the only one. */
  least: Float64Array;
  /** Per value: its frozen skids. */
  frozenSkids: Int32Array;
  /** Per value: 1 if a short run of it has ended among the frozen skids, so that it may not come again. */
  isSpent: Uint8Array;
  /** The run that the first open skid may go on with. Without frozen skids, it counts only if it does go on. */
  open: { value: number; skids: number; frozenSkids: number };
}

/** Undefined if no rule asks for a run of more than one skid. */
export function shortestRunsOf(
  subject: RuleSubject,
  { minRun: least, ofItem, previous, previousRun }: RuleTables,
  frozen: readonly Block[],
): ShortestRuns | undefined {
  if (least.every((skids) => skids <= 1)) return undefined;
  const frozenSkids = new Int32Array(least.length);
  const isSpent = new Uint8Array(least.length);
  let open = { value: previous ?? NONE, skids: previousRun, frozenSkids: 0 };
  for (const block of frozen) {
    if (!isPainted(block) && subject === 'colour') continue;
    const value = isPainted(block) ? ofItem[block.item] : NONE;
    if (value !== open.value) {
      if (open.frozenSkids > 0 && open.skids < least[open.value]) isSpent[open.value] = 1;
      open = { value, skids: 0, frozenSkids: 0 };
    }
    if (value === NONE) continue;
    open.skids += block.skids;
    open.frozenSkids += block.skids;
    frozenSkids[value] += block.skids;
  }
  return { subject, ofItem, least, frozenSkids, isSpent, open };
}

/** Whether a run of a value has ended among the frozen skids. */
export function hasEndedRun({ frozenSkids, open }: ShortestRuns, value: number): boolean {
  return frozenSkids[value] > (value === open.value ? open.frozenSkids : 0);
}

/** A run that has skids in the open part of a plan, or that the frozen skids end in. */
export interface Run {
  value: number;
  /** The open positions that it spans. */
  from: number;
  to: number;
  /** With those that are loaded or frozen. */
  skids: number;
  isShort: boolean;
  isFrozen: boolean;
}

/** Per value, in the order of the line. */
export function runsIn(
  { subject, ofItem, least, open }: ShortestRuns,
  item: Int32Array,
  opening: number,
): Run[][] {
  const byValue = Array.from(least, (): Run[] => []);
  let { value, skids } = open;
  let [from, to, isFrozen] = [opening, opening, open.frozenSkids > 0];
  const close = (): void => {
    if (value !== NONE && (isFrozen || to > from))
      byValue[value].push({ value, from, to, skids, isShort: skids < least[value], isFrozen });
  };
  for (let position = opening; position < item.length; position++) {
    const next = item[position] === NONE ? NONE : ofItem[item[position]];
    if (next === NONE && subject === 'colour') continue;
    if (next !== value) {
      close();
      [value, skids, from, isFrozen] = [next, 0, position, false];
    }
    skids++;
    to = position + 1;
  }
  close();
  return byValue;
}
