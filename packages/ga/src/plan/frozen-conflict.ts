import {
  type Conflict,
  grouped,
  loadedViolations,
  message,
  type PlanProblem,
  wordingOf,
} from '@paintloop/model';

/** What the frozen skids break by themselves. Empty skids break nothing, unless they cut a run short. */
export function frozenConflict(problem: PlanProblem): Conflict | undefined {
  const violations = loadedViolations(problem);
  // No rule is needed for a conflict when the skids break a limit of the line.
  const violation = violations.find(({ rule }) => rule === undefined) ?? violations.at(0);
  if (!violation) return undefined;
  const skid = grouped((violation.position ?? 0) + 1);
  const what = wordingOf(violation);
  return {
    rules: violation.rule === undefined ? [] : [violation.rule],
    items: violation.item === undefined ? [] : [violation.item],
    ...message('frozenConflict', {
      en: `Frozen skid ${skid} cannot be part of any plan. ${what.en} Correct the frozen skids, or relax what they break.`,
      zh: `已上线的第 ${skid} 个滑橇无法纳入任何计划。${what.zh}请更正已上线的滑橇，或放宽它们违反的限制。`,
    }),
  };
}
