import { COST_TOLERANCE } from '../limits.ts';
import { message } from '../message.ts';
import type { Problem } from '../schema/problem.ts';
import type { Result, Violation } from '../schema/result.ts';
import { type Evaluation, evaluate } from './evaluate.ts';

const FIGURES = ['cost', 'colourChanges', 'shortfall', 'fixtureChanges'] as const;

export type ResultClaims = Pick<Result, 'status' | 'sequence' | 'lowerBound' | (typeof FIGURES)[number]>;

/**
 * Every way in which a result is wrong: rules that its sequence breaks, and figures that are not
 * true of it. A bound or a claim of infeasibility is not proved again here.
 */
export function checkResult(problem: Problem, result: ResultClaims): Violation[] {
  const claimsSequence = result.status === 'optimal' || result.status === 'feasible';
  if (claimsSequence !== (result.sequence !== undefined)) {
    return [
      message('wrongStatus', {
        en: `A result that is ${result.status} must ${claimsSequence ? '' : 'not '}have a sequence.`,
        zh: `状态为 ${result.status} 的结果${claimsSequence ? '必须' : '不能'}包含序列。`,
      }),
    ];
  }
  if (!result.sequence) return [];
  return checkClaims(result, evaluate(problem, result.sequence));
}

/** `checkResult`, for a result whose sequence has already been evaluated. */
export function checkClaims(result: ResultClaims, evaluation: Evaluation): Violation[] {
  return evaluation.violations.length > 0 ? evaluation.violations : [...falseClaims(result, evaluation)];
}

function* falseClaims(result: ResultClaims, evaluation: Evaluation): Iterable<Violation> {
  for (const figure of FIGURES) {
    const [actual, reported] = [evaluation[figure], result[figure]];
    if (actual === undefined || Math.abs((reported ?? Infinity) - actual) <= COST_TOLERANCE) continue;
    yield message('wrongFigure', {
      en: `${figure} is ${actual}, and the result says ${reported ?? 'nothing'}.`,
      zh: `${figure} 实为 ${actual}，结果中却是 ${reported ?? '空'}。`,
    });
  }
  const { cost, shortfall } = evaluation;
  const { lowerBound = -Infinity } = result;
  if (!shortfall && lowerBound > cost + COST_TOLERANCE) {
    yield message('boundAboveCost', {
      en: `lowerBound is ${lowerBound}, which is above the cost of ${cost}.`,
      zh: `下界 ${lowerBound} 高于成本 ${cost}。`,
    });
  }
  if (result.status === 'optimal' && !meetsBound(evaluation, lowerBound)) {
    yield message('unprovenOptimum', {
      en: 'The result is called optimal, which needs nothing short and a lowerBound equal to its cost.',
      zh: '结果标为最优，但这要求没有欠产且下界等于成本。',
    });
  }
}

/** Whether an evaluated sequence is proven optimal by `lowerBound`. */
export function meetsBound({ cost, shortfall, violations }: Evaluation, lowerBound: number): boolean {
  return violations.length === 0 && !shortfall && cost <= lowerBound + COST_TOLERANCE;
}
