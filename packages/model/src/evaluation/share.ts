import { blockOf, countSkids, isPainted, isRing, sliceBlocks } from '../blocks.ts';
import { deadlinesOf } from '../clock.ts';
import { colourBlocks } from '../colour-blocks.ts';
import { lastPainted } from '../loaded.ts';
import { type CompiledProblem, compileProblem } from '../rules/compile.ts';
import type { Block } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';
import { changeovers, tidyCost } from './evaluate.ts';
import { evaluatePlan } from './plan.ts';

/** What some of a sequence's skids add to its figures. */
export interface Share {
  skids: number;
  colourChanges: number;
  cost: number;
  enteredColourChanges: number;
  /** Null for a plan, whose baseline says nothing of fixtures and laps. */
  enteredCost: number | null;
  /** The colours that the guns go through, from the one that they had before. */
  colours: string[];
}

/**
 * What a plan's savings are measured against: its frozen skids, then the rows that it paints, one after
 * another as entered, earliest due first. Rules and stocks, which could only add changes, are left out.
 */
export function enteredColourChangesOf(problem: Problem, sequence: readonly Block[]): number {
  const entered = enteredAfter(problem, sequence, countSkids(problem.frozen));
  return changeovers(compileProblem({ ...problem, rules: [] }), entered).colourChanges;
}

/**
 * The share of the skids from `from` up to `to`. Its baseline is by how much they shrink the baseline of
 * what is left to paint, so a list and its replans together save what one list would have.
 * @param given how many first skids were handed to the solver, and are no earlier list's saving either
 */
export function shareOf(
  problem: Problem,
  sequence: readonly Block[],
  { from, to, given = 0 }: { from: number; to: number; given?: number },
): Share {
  const compiled = compileProblem({ ...problem, rules: [] });
  const [before, after] = [from, to].map((skids) => figuresUpTo(problem, compiled, sequence, skids, given));
  const closesRing = isRing(problem) && to === countSkids(sequence);
  const ahead = sliceBlocks(sequence, 0, from).findLast(isPainted) ?? lastPainted(problem.line);
  const passed = [...sliceBlocks(sequence, from, to), ...(closesRing ? sequence.slice(0, 1) : [])];
  const colours = colourBlocks(passed).map(({ colour }) => colour);
  const colourChanges = after.colourChanges - before.colourChanges;
  return {
    skids: to - from,
    colourChanges,
    cost: tidyCost(after.cost - before.cost),
    enteredColourChanges: before.changesLeft - after.changesLeft,
    enteredCost: problem.kind === 'plan' ? null : tidyCost(before.costLeft - after.costLeft),
    colours: ahead && colourChanges === colours.length ? [ahead.colour, ...colours] : colours,
  };
}

/** The figures of the first skids, and what the rest would add as entered. A ring closes at its last skid. */
function figuresUpTo(
  problem: Problem,
  compiled: CompiledProblem,
  sequence: readonly Block[],
  skids: number,
  given: number,
): Record<'colourChanges' | 'cost' | 'changesLeft' | 'costLeft', number> {
  const start = sliceBlocks(sequence, 0, skids);
  const own = changeovers({ ...compiled, ring: compiled.ring && skids === countSkids(sequence) }, start);
  const entered = changeovers(compiled, enteredAfter(problem, sequence, Math.max(skids, given)));
  let { cost } = own;
  if (problem.kind === 'plan') {
    const { fixtureChanges, timingCost } = evaluatePlan(problem, start);
    cost += problem.fixtureChangeCost * fixtureChanges + timingCost;
  }
  return {
    colourChanges: own.colourChanges,
    cost,
    changesLeft: entered.colourChanges - own.colourChanges,
    costLeft: entered.cost - own.cost,
  };
}

/** Only the order of the colours matters here, so each row of the rest is one skid. */
function enteredAfter(problem: Problem, sequence: readonly Block[], skids: number): Block[] {
  const rows = [
    ...new Set(sliceBlocks(sequence, skids).flatMap((block) => (isPainted(block) ? block.item : []))),
  ];
  const deadlines = problem.kind === 'plan' ? deadlinesOf(problem) : undefined;
  rows.sort((a, b) => (deadlines ? deadlines[a] - deadlines[b] : 0) || a - b);
  return [...sliceBlocks(sequence, 0, skids), ...rows.map((item) => blockOf(problem, item, 1))];
}
