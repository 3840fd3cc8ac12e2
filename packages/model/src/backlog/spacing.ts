import type { CompiledProblem } from '../rules/compile.ts';
import { RULE_SUBJECTS, type RuleSubject } from '../rules/rule-type.ts';
import { type WindowTable, windowTables } from '../rules/windows.ts';
import type { PlanProblem } from '../schema/problem.ts';

/** A spacing rule on the skids that are not yet loaded. */
export interface OpenSpacing extends Pick<WindowTable, 'rule' | 'limit' | 'window'> {
  subject: RuleSubject;
  counts(item: number): boolean;
  /** The fewest open skids among which so many may count, behind those that are loaded. */
  skidsFor(count: number): number;
}

export function openSpacings(problem: PlanProblem, compiled: CompiledProblem): OpenSpacing[] {
  const { line, frozen } = problem;
  const loaded = [...(line.loaded ?? []), ...frozen.map((block) => ({ load: 1, ...block }))];
  const atOpening = { ...problem, line: { ...line, loaded } };
  return RULE_SUBJECTS.flatMap((subject) => {
    const { indexOf, ofItem } = compiled[subject];
    return windowTables(atOpening, subject, indexOf).map((table): OpenSpacing => {
      const { rule, limit, window, isCounted } = table;
      const first = earliestPlaces(table);
      return {
        rule,
        limit,
        window,
        subject,
        counts: (item) => isCounted[ofItem[item]] === 1,
        skidsFor: (count) =>
          count && first[(count - 1) % limit] + Math.floor((count - 1) / limit) * window + 1,
      };
    });
  });
}

/** Of the first `limit` skids that count. Each later one stands a window after the `limit`th before it. */
function earliestPlaces({ limit, window, ahead }: WindowTable): Int32Array {
  const places = new Int32Array(limit);
  for (let [back, skid] = [1, limit]; back <= ahead.length && skid > 0; back++) {
    if (ahead[ahead.length - back]) places[--skid] = window - back;
  }
  for (let skid = 1; skid < limit; skid++) places[skid] = Math.max(places[skid], places[skid - 1] + 1);
  return places;
}
