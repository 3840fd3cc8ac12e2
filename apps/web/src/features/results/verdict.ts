import {
  type Block,
  countSkids,
  enteredBeside,
  isPainted,
  type Locale,
  listOf,
  localise,
  outcomeOf,
  type PartCounts,
  type PlanOutcome,
  type Problem,
  type Result,
  timetableOf,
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
  if (problem.kind === 'sequence') return isUniform;
  const hasTimingCosts = problem.items.some(({ holdingCost, lateCost }) => holdingCost || lateCost);
  return isUniform && problem.fixtureChangeCost === 0 && !hasTimingCosts;
}

/** Undefined for a sequence, and while there is no valid plan. */
export function planOutcome(
  problem: Problem,
  sequence: readonly Block[] | undefined,
): PlanOutcome | undefined {
  return problem.kind === 'plan' && sequence ? outcomeOf(problem, sequence) : undefined;
}

/** With a clock: when the first skid is loaded, and when the last painted one comes off, or in a sequence goes on. */
export function timesOf(
  problem: Problem,
  sequence: readonly Block[],
): { start: number; end: number } | undefined {
  const timetable = timetableOf(problem);
  if (!timetable) return undefined;
  const last = Math.max(0, countSkids(sequence.slice(0, sequence.findLastIndex(isPainted) + 1)) - 1);
  return {
    start: timetable.loadedAt(0),
    end: problem.kind === 'plan' ? timetable.offAt(last, problem.line.skidsPerLap) : timetable.loadedAt(last),
  };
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
  const parts = planOutcome(problem, result.sequence)?.totals ?? {
    short: result.shortfall ?? 0,
    waiting: 0,
    late: 0,
  };
  const notes = [
    shortageNote(result, t),
    parts.short > 0 && parts.late > 0 ? t('alsoLate', { late: parts.late }) : undefined,
    parts.waiting > 0 ? t('waiting', { waiting: parts.waiting }) : undefined,
    boundNote(problem, result, t),
    revisitNote(problem, result, t, locale),
  ];
  return {
    headline: headlineOf(problem, result, parts, t),
    notes: notes.filter((note) => note !== undefined),
  };
}

function headlineOf(
  problem: Problem,
  result: Result,
  { short, late, waiting }: Pick<PartCounts, 'short' | 'late' | 'waiting'>,
  t: Translate,
): string {
  const { cost = 0, colourChanges: changes = 0 } = result;
  const measure = costCountsChanges(problem) ? 'changes' : 'cost';
  const figure = t(`${measure}.${result.status === 'optimal' ? 'optimal' : 'plain'}`, { changes, cost });
  if (short > 0) return t('short', { figure, shortfall: short });
  if (late > 0) return t('late', { figure, late });
  if (problem.kind === 'plan') return t(waiting > 0 ? 'completeSoFar' : 'complete', { figure });
  const { cost: entered, needsReason } = enteredBeside(problem, cost);
  return t(`${measure}.${needsReason ? 'enteredBroken' : 'entered'}`, { figure, entered });
}

/** Results from before shortages carried `proven` claim nothing either way. */
function shortageNote({ shortages = [] }: Result, t: Translate): string | undefined {
  const proofs = new Set(shortages.map(({ proven }) => proven));
  if (proofs.has(true)) return t(proofs.has(false) ? 'shortPartlyProven' : 'shortProven');
  return proofs.has(false) ? t('shortUnproven') : undefined;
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
