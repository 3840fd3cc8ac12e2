import { isPainted } from '../blocks.ts';
import { runAhead } from '../loaded.ts';
import type { CompiledProblem } from '../rules/compile.ts';
import { RULE_SUBJECTS, type RuleSubject } from '../rules/rule-type.ts';
import { longestRunOf, ruleBehind } from '../rules/run-limits.ts';
import type { PlanProblem } from '../schema/problem.ts';
import { type Backlog, groupedBy, type OpenItem, skidsOf } from './backlog.ts';
import { type OpenSpacing, openSpacings } from './spacing.ts';

/** An overload that some rules bring about. */
export type RuleOverload = {
  items: OpenItem[];
  last: OpenItem;
  /** In rising order. */
  rules: number[];
  subject: RuleSubject;
  /** The fewest that carry the parts in question. */
  skids: number;
} & (
  | { kind: 'spacing'; spacing: OpenSpacing; names: string[]; needed: number }
  /** The value has had a short run, which must stay its only one. */
  | { kind: 'spent'; shortest: number }
  /** It takes so many more runs, and none can be long enough, or they have only `most` skids among them. */
  | { kind: 'runs'; shortest: number; longest: number; runs: number; most: number }
);

/** @param due in order of deadline, and not yet past it */
export function ruleOverloads(
  problem: PlanProblem,
  compiled: CompiledProblem,
  backlog: Backlog,
  due: OpenItem[],
): RuleOverload[] {
  const paintable = due.filter(({ stock }) => stock.greatest > 0);
  const explained = new Set<OpenItem>();
  return [
    ...RULE_SUBJECTS.flatMap((subject) => runOverloads(problem, compiled, backlog, paintable, subject)),
    ...openSpacings(problem, compiled).flatMap((spacing) =>
      spacingOverloads(backlog, paintable, spacing, explained),
    ),
  ];
}

/** Each item goes with the first rule, and the first deadline from its own on, that has too few skids before it. */
function spacingOverloads(
  { opening }: Backlog,
  due: OpenItem[],
  spacing: OpenSpacing,
  explained: Set<OpenItem>,
): RuleOverload[] {
  const { rule, subject } = spacing;
  const counted = due.filter(({ item }) => spacing.counts(item));
  const overloads: RuleOverload[] = [];
  const names = new Set<string>();
  let [skids, from] = [0, 0];
  for (const [index, last] of counted.entries()) {
    skids += skidsOf(last);
    const [needed, room] = [spacing.skidsFor(skids), last.deadline - opening];
    // Skids that do not fit even side by side are not the rule's fault.
    if (counted[index + 1]?.deadline === last.deadline || needed <= room || skids > room) continue;
    const newly = counted.slice(from, index + 1);
    from = index + 1;
    for (const open of newly) names.add(open[subject]);
    const items = newly.filter((open) => !explained.has(open) && explained.add(open));
    if (items.length > 0)
      overloads.push({
        kind: 'spacing',
        items,
        last,
        rules: [rule],
        subject,
        skids,
        spacing,
        names: [...names],
        needed,
      });
  }
  return overloads;
}

/** A skid may carry as little as one part, so a value can fill as many skids as it has parts. */
function runOverloads(
  { line, frozen }: PlanProblem,
  compiled: CompiledProblem,
  backlog: Backlog,
  due: OpenItem[],
  subject: RuleSubject,
): RuleOverload[] {
  const tables = compiled[subject];
  const { ofItem, minRun, names, previous, previousRun } = tables;
  const [parts, frozenSkids] = [names.map(() => 0), names.map(() => 0)];
  for (const open of backlog.items) parts[ofItem[open.item]] += open.parts;
  for (const block of frozen.filter(isPainted)) frozenSkids[ofItem[block.item]] += block.skids;
  const goingOn = runAhead({ ...line, loaded: [...(line.loaded ?? []), ...frozen] }, subject);
  const limited = due.filter(({ item }) => minRun[ofItem[item]] > 1);
  return groupedBy(limited, ({ item }) => ofItem[item]).flatMap((items): RuleOverload[] => {
    const last = items[items.length - 1];
    const value = ofItem[last.item];
    const shortest = minRun[value];
    const isOn = backlog[subject] === names[value];
    const hasEndedRun = frozenSkids[value] > (isOn ? goingOn : 0);
    const skids = items.reduce((total, open) => total + skidsOf(open), 0);
    // A run of a colour goes on through the empty skids that space it out.
    const { longest, rule } = longestRunOf(tables, value, subject === 'category');
    const runs = Math.max(1, Math.ceil(skids / longest));
    const most = parts[value] + (isOn ? goingOn : 0);
    const isSpent = hasEndedRun && frozenSkids[value] + (value === previous ? previousRun : 0) < shortest;
    if (!isSpent && ((runs === 1 && !hasEndedRun) || (shortest <= longest && runs * shortest <= most)))
      return [];
    const found = { items, last, subject, skids, shortest, rules: [ruleBehind(tables, 'runMinimum', value)] };
    if (isSpent) return [{ ...found, kind: 'spent' }];
    if (hasEndedRun && most < shortest) return [{ ...found, kind: 'runs', longest: Infinity, runs: 1, most }];
    const rules = [...found.rules, rule()].sort((a, b) => a - b);
    return [{ ...found, kind: 'runs', rules, longest, runs, most }];
  });
}
