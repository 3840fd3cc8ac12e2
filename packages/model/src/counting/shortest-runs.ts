import { type Backlog, groupedBy, type OpenItem, skidsOf } from '../backlog/backlog.ts';
import { countSkids, isPainted } from '../blocks.ts';
import { fixtureLimits } from '../fixtures.ts';
import { runAhead } from '../loaded.ts';
import { counted, grouped, type Message, message, shortListOf, type Wording } from '../message.ts';
import { nameKey } from '../names.ts';
import { type CompiledProblem, longestRunOf, ruleBehind } from '../rules/compile.ts';
import { RULE_SUBJECTS, type RuleSubject } from '../rules/rule-type.ts';
import type { Block, LoadedBlock } from '../schema/block.ts';
import type { PlanProblem, Problem } from '../schema/problem.ts';
import type { Caution, Counting, Finding, RuleOverload, Tally } from './counting.ts';

export const shortestRuns: Counting = {
  *impossibilities(tally) {
    const { tables } = tally;
    const frozenRuns = frozenRunsOf(tally);
    for (const [value, shortest] of tables.minRun.entries()) {
      const found = shortest > 1 && (noEvenRuns(tally, value) ?? tooFewLeft(tally, value, frozenRuns[value]));
      if (found) yield found;
    }
  },
  overloads: (problem, compiled, backlog, due) =>
    RULE_SUBJECTS.flatMap((subject) => runOverloads(problem, compiled, backlog, due, subject)),
  *warnings(compiled) {
    for (const subject of RULE_SUBJECTS) {
      const { names, ofItem, previous, previousRun, minRun } = compiled[subject];
      // The run was its order's only one, or was cut short. Nothing but this looks at it again.
      if (
        previous !== undefined &&
        previousRun > 0 &&
        previousRun < minRun[previous] &&
        ofItem.includes(previous)
      ) {
        const [name, it] = [names[previous], JSON.stringify(names[previous])];
        const wording = {
          en: `The line ends on only ${counted(previousRun, 'skid')} of ${it}, where a run needs ${grouped(minRun[previous])}. That run stays short unless this order begins with ${it}, which no rule makes it do.`,
          zh: `产线末尾的 ${it} 只连续 ${previousRun} 个滑橇，而每段最少需要 ${minRun[previous]} 个。除非本订单以 ${it} 开头，否则该段仍然过短，而规则并不强制这一点。`,
        };
        yield { ...message('shortRunAhead', wording), subject, name };
      }
    }
  },
  notices: tooFewForRun,
  cautions: shortRunsBehind,
};

/** A value too plentiful for one run, whose skids do not go round the runs that it needs. */
function noEvenRuns({ tables, skids }: Tally, value: number): Finding | undefined {
  const shortest = tables.minRun[value];
  const { longest, rule } = longestRunOf(tables, value, true);
  const runs = Math.ceil(skids[value] / longest);
  const loaded = value === tables.previous ? tables.previousRun : 0;
  if (runs < 2 || runs * shortest <= skids[value] + loaded) return undefined;
  const name = tables.names[value];
  return {
    rules: [ruleBehind(tables, 'runMinimum', value), rule()].sort((a, b) => a - b),
    name,
    why: {
      en: `${grouped(skids[value])} skids of ${name} at no more than ${grouped(longest)} in a row make ${grouped(runs)} runs, which at ${grouped(shortest)} or more each need ${grouped(runs * shortest)} skids.`,
      zh: `${name}共 ${skids[value]} 个滑橇，每段最多 ${longest} 个则至少分 ${runs} 段，而每段最少 ${shortest} 个则需要 ${runs * shortest} 个滑橇。`,
    },
  };
}

interface FrozenRuns {
  /** The value's frozen skids. */
  skids: number;
  /** Whether it has a run that no later skid can join. */
  hasClosed: boolean;
  /** The skids in the runs that later skids can join, on a ring the first too. */
  open: number;
}

function frozenRunsOf({ ring, tables, frozen }: Tally): FrozenRuns[] {
  const byValue = tables.names.map((): FrozenRuns => ({ skids: 0, hasClosed: false, open: 0 }));
  for (let first = 0, end = 0; first < frozen.length; first = end) {
    const own = byValue[frozen[first]];
    while (frozen[end] === frozen[first]) end++;
    own.skids += end - first;
    if (end === frozen.length || (ring && first === 0)) own.open += end - first;
    else own.hasClosed = true;
  }
  return byValue;
}

/** A value with a finished run among the frozen skids, and not enough left for another. */
function tooFewLeft({ tables, skids }: Tally, value: number, frozen: FrozenRuns): Finding | undefined {
  const shortest = tables.minRun[value];
  const left = skids[value] - frozen.skids;
  const most = left + frozen.open;
  if (!frozen.hasClosed || left === 0 || most >= shortest) return undefined;
  const name = tables.names[value];
  return {
    rules: [ruleBehind(tables, 'runMinimum', value)],
    name,
    why: {
      en: `One run of ${name} is loaded already, and what is left of it makes a run of ${grouped(most)} where ${grouped(shortest)} skids are needed.`,
      zh: `${name}已有一段上线，剩余部分最多只能连续 ${most} 个滑橇，而每段最少需要 ${shortest} 个。`,
    },
  };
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
    const name = names[value];
    const own = ruleBehind(tables, 'runMinimum', value);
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

/*
 * Within one problem, `minRun` spares a value's only run, and does not look at a run that is wholly
 * loaded. A line goes on for ever, so there neither is an excuse.
 */

interface Minimum {
  rule: number;
  on: RuleSubject;
  limit: number;
  appliesTo(name: string): boolean;
}

function minimumsOf({ rules }: Problem): Minimum[] {
  return rules.flatMap((each, rule) => {
    if (each.type !== 'minRun') return [];
    const keys = each.values && new Set(each.values.map(nameKey));
    return {
      rule,
      on: each.on,
      limit: each.limit,
      appliesTo: (name: string) => keys?.has(nameKey(name)) ?? true,
    };
  });
}

interface Run {
  name: string;
  /** Of its first skid among the new ones. It is 0 for a run that has none. */
  position: number;
  skids: number;
}

/** The runs of `rest`, after the one with which `past` ends. */
function runsBehind(past: readonly LoadedBlock[], rest: readonly Block[], on: RuleSubject): Run[] {
  let runs: Run[] = [];
  let last: Run | undefined;
  let position = -countSkids(past);
  for (const block of [...past, ...rest]) {
    if (isPainted(block)) {
      if (!last || nameKey(last.name) !== nameKey(block[on])) {
        last = { name: block[on], position: Math.max(0, position), skids: 0 };
        if (position < 0) runs = [];
        runs.push(last);
      }
      last.skids += block.skids;
    } else if (on === 'category') {
      last = undefined;
      if (position < 0) runs = [];
    }
    position += block.skids;
  }
  return runs;
}

const SHORT_RUN: Wording = { en: 'leaves a short run on the line', zh: '会在产线上留下过短的连续段' };
const LENGTHEN: Wording = {
  en: 'One list alone may have that, but not the line as a whole. Lengthen the run, or accept it.',
  zh: '单份清单允许如此，但整条产线连起来看则违反规则。请加长该段，或接受现状。',
};

/** For each `minRun` rule, the first run that is short when `rest` is joined to a line's past. Positions are in `rest`. */
function shortRunsBehind(problem: Problem, past: readonly LoadedBlock[], rest: readonly Block[]): Caution[] {
  if (past.length === 0 || !rest.some(isPainted)) return [];
  return minimumsOf(problem).flatMap(({ rule, on, limit, appliesTo }) => {
    const short = runsBehind(past, rest, on).filter(({ name, skids }) => skids < limit && appliesTo(name));
    if (short.length === 0) return [];
    const [{ name, skids, position }] = short;
    const wording = {
      en: `${name} runs for only ${counted(skids, 'skid')}, and the rules ask for ${limit} in a row.`,
      zh: `${name}只连续 ${skids} 个滑橇，而规则要求至少连续 ${limit} 个。`,
    };
    return {
      ...message('shortRun', wording),
      rule,
      position,
      places: short.length,
      lead: SHORT_RUN,
      remedy: LENGTHEN,
    };
  });
}

/** Says which values have too little open to make up a run on a line that has a past. */
function tooFewForRun(problem: Problem): Message[] {
  const { loaded = [] } = problem.line;
  if (loaded.length === 0) return [];
  const limitsOf = problem.kind === 'plan' ? fixtureLimits(problem) : undefined;
  const names = minimumsOf(problem).flatMap(({ on, limit, appliesTo }) => {
    const [begun] = runsBehind(loaded, [], on);
    const open = new Map<string, number>();
    for (const item of problem.items) {
      const skids =
        'parts' in item ? Math.ceil(item.parts / (limitsOf?.(item.category).partsPerSkid ?? 1)) : item.skids;
      const sofar =
        open.get(item[on]) ?? (begun && nameKey(begun.name) === nameKey(item[on]) ? begun.skids : 0);
      open.set(item[on], sofar + skids);
    }
    return [...open].flatMap(([name, skids]) => (skids < limit && appliesTo(name) ? name : []));
  });
  if (names.length === 0) return [];
  const listed = shortListOf([...new Set(names)], 'and', 4, 3);
  return [
    message('shortRun', {
      en: `Too little of ${listed.en} is open to fill the shortest run that the rules ask for. Order more, or accept a short run.`,
      zh: `${listed.zh}的未完成数量不足以达到规则要求的最少连续数。请增加订购数量，或接受较短的连续段。`,
    }),
  ];
}
