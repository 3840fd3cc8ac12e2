import { isPainted } from '../blocks.ts';
import { type CompiledProblem, compileProblem } from '../rules/compile.ts';
import type { RuleSubject } from '../rules/rule-type.ts';
import type { Rest } from '../rules/track.ts';
import type { Block } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';
import type { Violation } from '../schema/result.ts';
import { blockViolations, frozenViolations, quantityViolations } from './order-violations.ts';
import { evaluatePlan } from './plan.ts';
import { ruleViolations } from './rule-violations.ts';

export interface Evaluation {
  cost: number;
  colourChanges: number;
  /** Plans only. */
  shortfall?: number;
  /** Only when an item has a priority. Compare plans by `weightedShortfallOf`. */
  weightedShortfall?: number;
  /** Plans only. */
  fixtureChanges?: number;
  /** In order of position. The sequence is valid when there are none. */
  violations: Violation[];
}

/**
 * The one judge of what a sequence costs and what it breaks. Pass `compiled` when judging many
 * sequences of one problem. When blocks do not belong to the problem, only they are reported.
 */
export function evaluate(
  problem: Problem,
  sequence: readonly Block[],
  compiled: CompiledProblem = compileProblem(problem),
): Evaluation {
  return evaluateStart(problem, sequence, compiled);
}

/** With `rest`, more skids will follow, and no rule is blamed for what they may yet put right. */
export function evaluateStart(
  problem: Problem,
  sequence: readonly Block[],
  compiled: CompiledProblem,
  rest?: Record<RuleSubject, Rest>,
): Evaluation {
  const strangers = blockViolations(problem, sequence);
  if (strangers.length > 0) return { cost: 0, colourChanges: 0, violations: strangers };

  const { colourChanges, cost } = changeovers(compiled, sequence);
  const violations = [
    ...frozenViolations(problem, sequence),
    ...ruleViolations(problem, compiled, sequence, 'colour', rest?.colour),
    ...ruleViolations(problem, compiled, sequence, 'category', rest?.category),
    ...quantityViolations(problem, sequence),
  ];
  if (problem.kind === 'sequence') {
    return { cost: tidyCost(cost), colourChanges, violations: byPosition(violations) };
  }
  const plan = evaluatePlan(problem, sequence);
  return {
    cost: tidyCost(cost + problem.fixtureChangeCost * plan.fixtureChanges + plan.timingCost),
    colourChanges,
    shortfall: plan.shortfall,
    ...(problem.items.some(({ priority }) => priority !== undefined) && {
      weightedShortfall: tidyCost(plan.weightedShortfall),
    }),
    fixtureChanges: plan.fixtureChanges,
    violations: byPosition([...violations, ...plan.violations]),
  };
}

/** What plans are ranked by first. */
export function weightedShortfallOf(figures: Pick<Evaluation, 'shortfall' | 'weightedShortfall'>): number {
  return figures.weightedShortfall ?? figures.shortfall ?? 0;
}

/** Drops the noise of binary fractions, so that 0.1 + 0.2 is reported as 0.3. */
export function tidyCost(cost: number): number {
  return Number.isInteger(cost) ? cost : Number(cost.toFixed(9));
}

export function changeovers(
  { ring, colour, changeoverCost }: CompiledProblem,
  sequence: readonly Block[],
): { cost: number; colourChanges: number } {
  const colours = sequence.filter(isPainted).map((block) => colour.ofItem[block.item]);
  let from = ring ? colours.at(-1) : colour.previous;
  let cost = 0;
  let colourChanges = 0;
  for (const to of colours) {
    if (from !== undefined && from !== to) {
      cost += changeoverCost[from * colour.names.length + to];
      colourChanges++;
    }
    from = to;
  }
  return { cost, colourChanges };
}

function byPosition(violations: Violation[]): Violation[] {
  const last = Number.MAX_SAFE_INTEGER;
  return violations.sort((a, b) => (a.position ?? last) - (b.position ?? last));
}
