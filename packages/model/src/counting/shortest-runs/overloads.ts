import { type Backlog, type OpenItem, skidsOf } from '../../backlog/backlog.ts';
import { isPainted } from '../../blocks.ts';
import { groupedBy } from '../../group-by.ts';
import { runAhead } from '../../loaded.ts';
import { counted, grouped, type Wording } from '../../message.ts';
import { type CompiledProblem, longestRunOf, shortestRunOf } from '../../rules/compile.ts';
import { RULE_SUBJECTS, type RuleSubject } from '../../rules/rule-type.ts';
import type { PlanProblem } from '../../schema/problem.ts';
import type { RuleOverload } from '../counting.ts';

export function runOverloads(
  problem: PlanProblem,
  compiled: CompiledProblem,
  backlog: Backlog,
  due: OpenItem[],
): RuleOverload[] {
  return RULE_SUBJECTS.flatMap((subject) => overloadsOn(problem, compiled, backlog, due, subject));
}

/** A skid may carry as little as one part, so a value can fill as many skids as it has parts. */
function overloadsOn(
  { line, frozen }: PlanProblem,
  compiled: CompiledProblem,
  backlog: Backlog,
  due: OpenItem[],
  subject: RuleSubject,
): RuleOverload[] {
  const tables = compiled[subject];
  const { ofItem, names, previous, previousRun } = tables;
  const [parts, frozenSkids] = [names.map(() => 0), names.map(() => 0)];
  for (const open of backlog.items) parts[ofItem[open.item]] += open.parts;
  for (const block of frozen.filter(isPainted)) frozenSkids[ofItem[block.item]] += block.skids;
  const goingOn = runAhead({ ...line, loaded: [...(line.loaded ?? []), ...frozen] }, subject);
  return groupedBy(due, ({ item }) => ofItem[item]).flatMap((items): RuleOverload[] => {
    const last = items[items.length - 1];
    const value = ofItem[last.item];
    const { shortest, rule: ownRule } = shortestRunOf(tables, value);
    if (shortest === 1) return [];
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
    const name = names[value];
    const own = ownRule();
    const overload = (rules: number[], why: Wording): RuleOverload[] => [
      {
        kind: 'rule',
        items,
        last,
        rules,
        subject,
        topic: `${own} ${name}`,
        skidsLacking: 0,
        isOfTime: false,
        why: () => why,
      },
    ];
    if (isSpent) return overload([own], describeSpent(name, shortest));
    const split = { name, skids, shortest, longest, runs, most };
    if (hasEndedRun && most < shortest)
      return overload([own], describeSplit({ ...split, longest: Infinity, runs: 1 }));
    return overload(
      [own, rule()].sort((a, b) => a - b),
      describeSplit(split),
    );
  });
}

function describeSpent(name: string, least: number): Wording {
  const shortest = grouped(least);
  return {
    en: `${name} may not come again: its run among the loaded skids is shorter than ${shortest}, and must stay its only one`,
    zh: `${name}不能再次上线：已上线的一段少于 ${shortest} 个滑橇，只能是它唯一的一段`,
  };
}

/** A value that takes so many more runs: none can be long enough, or they have only `most` skids among them. */
function describeSplit({
  name,
  ...counts
}: { name: string } & Record<'skids' | 'shortest' | 'longest' | 'runs' | 'most', number>): Wording {
  const { skids, longest, runs, most } = counts;
  const shortest = grouped(counts.shortest);
  const cause =
    runs === 1
      ? {
          en: `one run of ${name} is loaded already, and the rest needs another`,
          zh: `${name}已有一段上线，剩余部分需要另起一段`,
        }
      : {
          en: `${counted(skids, 'skid')} of ${name} at no more than ${grouped(longest)} in a row make ${grouped(runs)} runs`,
          zh: `${name}共 ${grouped(skids)} 个滑橇，每段最多 ${grouped(longest)} 个则至少分 ${grouped(runs)} 段`,
        };
  const bar =
    longest < counts.shortest
      ? { en: `none may have more than ${grouped(longest)}`, zh: `每段又不得超过 ${grouped(longest)} 个` }
      : {
          en: `even at one part a skid there are only ${grouped(most)} in all`,
          zh: `即使每个滑橇只挂一件，总共也只有 ${grouped(most)} 个`,
        };
  return {
    en: `${cause.en}; each run needs ${shortest} skids, but ${bar.en}`,
    zh: `${cause.zh}；每段最少需要 ${shortest} 个滑橇，但${bar.zh}`,
  };
}
