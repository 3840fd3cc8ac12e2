import {
  evaluate,
  type Locale,
  listOf,
  localise,
  type Problem,
  type Result,
  sequenceAsEntered,
} from '@paintloop/model';
import type { useTranslations } from 'next-intl';

type Translate = ReturnType<typeof useTranslations<'results.verdict'>>;

export interface Verdict {
  /** What a planner needs to know, in one sentence. */
  headline: string;
  notes: string[];
}

const MOST_COLOURS_NAMED = 6;

/** Whether cost is no more than the number of colour changes, and so need not be mentioned. */
export function costCountsChanges(problem: Problem): boolean {
  const { changeover } = problem;
  const isUniform = changeover.default === 1 && changeover.costs.every(({ cost }) => cost === 1);
  return isUniform && !(problem.kind === 'plan' && problem.fixtureChangeCost > 0);
}

export function verdictOf(problem: Problem, result: Result, t: Translate, locale: Locale): Verdict {
  if (result.status === 'infeasible') {
    return { headline: t('infeasible'), notes: result.conflict ? [localise(result.conflict, locale)] : [] };
  }
  if (result.status === 'unknown' && result.algorithm === 'manual') {
    return {
      headline: t('broken', { count: result.closest?.violations.length ?? 0 }),
      notes: [t('brokenAdvice')],
    };
  }
  if (result.status === 'unknown') {
    return {
      headline: t('unknown'),
      notes: [t(result.stoppedBy === 'cancel' ? 'unknownStopped' : 'unknownAdvice')],
    };
  }
  const notes = [boundNote(problem, result, t), revisitNote(problem, result, t, locale)];
  return { headline: headlineOf(problem, result, t), notes: notes.filter((note) => note !== undefined) };
}

function headlineOf(problem: Problem, result: Result, t: Translate): string {
  const { cost = 0, colourChanges: changes = 0, shortfall = 0 } = result;
  const measure = costCountsChanges(problem) ? 'changes' : 'cost';
  const figure = t(`${measure}.${result.status === 'optimal' ? 'optimal' : 'plain'}`, { changes, cost });
  if (problem.kind === 'plan')
    return shortfall > 0 ? t('short', { figure, shortfall }) : t('complete', { figure });
  const entered = evaluate(problem, sequenceAsEntered(problem));
  // Without the reason, an order that was cheaper as entered would read as a fault of the solver.
  const needsReason = entered.cost <= cost && entered.violations.length > 0;
  return t(`${measure}.${needsReason ? 'enteredBroken' : 'entered'}`, { figure, entered: entered.cost });
}

function boundNote(
  problem: Problem,
  { status, lowerBound, shortfall }: Result,
  t: Translate,
): string | undefined {
  if (status === 'optimal' || shortfall) return undefined;
  if (!lowerBound) return t('unproven');
  return t(costCountsChanges(problem) ? 'changes.bound' : 'cost.bound', { bound: lowerBound });
}

/** A plan comes back to most colours as a matter of course, so only a sequence's are worth a remark. */
function revisitNote(problem: Problem, result: Result, t: Translate, locale: Locale): string | undefined {
  const revisited = result.revisitedColours ?? [];
  if (problem.kind === 'plan' || revisited.length === 0) return undefined;
  const named = revisited.slice(0, MOST_COLOURS_NAMED).map((visit) => t('visits', visit));
  if (revisited.length > named.length)
    named.push(t('moreColours', { count: revisited.length - named.length }));
  return t('revisited', { colours: listOf(named)[locale] });
}
