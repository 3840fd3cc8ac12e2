import { countSkids, isPainted } from '../../blocks.ts';
import { fixtureLimits } from '../../fixtures.ts';
import { runAhead, valueAhead } from '../../loaded.ts';
import { counted, grouped, type Message, message, shortListOf, type Wording } from '../../message.ts';
import { nameKey } from '../../names.ts';
import { type CompiledProblem, shortestRunOf } from '../../rules/compile.ts';
import { primitivesOf } from '../../rules/handled-rules.ts';
import { RULE_SUBJECTS, type RuleSubject } from '../../rules/rule-type.ts';
import type { Block, LoadedBlock } from '../../schema/block.ts';
import type { Problem } from '../../schema/problem.ts';
import type { Caution, InheritedWarning } from '../counting.ts';

// Within one problem, a shortest run spares a value's only run, and one that is wholly loaded.
// A line goes on for ever, so there neither is an excuse.

/** The run that the line ends on was its order's only one, or was cut short. Nothing but this looks at it again. */
export function* shortRunsAhead(compiled: CompiledProblem): Iterable<InheritedWarning> {
  for (const subject of RULE_SUBJECTS) {
    const { names, ofItem, previous, previousRun } = compiled[subject];
    if (previous === undefined || previousRun === 0 || !ofItem.includes(previous)) continue;
    const { shortest } = shortestRunOf(compiled[subject], previous);
    if (previousRun >= shortest) continue;
    const [name, it] = [names[previous], JSON.stringify(names[previous])];
    const wording = {
      en: `The line ends on only ${counted(previousRun, 'skid')} of ${it}, where a run needs ${grouped(shortest)}. That run stays short unless this order begins with ${it}, which no rule makes it do.`,
      zh: `产线末尾的 ${it} 只连续 ${previousRun} 个滑橇，而每段最少需要 ${shortest} 个。除非本订单以 ${it} 开头，否则该段仍然过短，而规则并不强制这一点。`,
    };
    yield { ...message('shortRunAhead', wording), subject, name };
  }
}

interface Minimum {
  rule: number;
  on: RuleSubject;
  limit: number;
  appliesTo(name: string): boolean;
}

function minimumsOf({ rules }: Problem): Minimum[] {
  return rules.flatMap((each, rule) =>
    primitivesOf(each).flatMap((primitive) => {
      if (primitive.kind !== 'runMinimum') return [];
      const keys = primitive.values && new Set(primitive.values.map(nameKey));
      const appliesTo = (name: string): boolean => keys?.has(nameKey(name)) ?? true;
      return { rule, on: each.on, limit: primitive.limit, appliesTo };
    }),
  );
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

/** For each rule, the first run that is short when `rest` is joined to a line's past. Positions are in `rest`. */
export function shortRunsBehind(
  problem: Problem,
  past: readonly LoadedBlock[],
  rest: readonly Block[],
): Caution[] {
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
export function tooFewForRun(problem: Problem): Message[] {
  const { line } = problem;
  if (!line.loaded?.length) return [];
  const limitsOf = problem.kind === 'plan' ? fixtureLimits(problem) : undefined;
  const names = minimumsOf(problem).flatMap(({ on, limit, appliesTo }) => {
    const [ahead, begun] = [valueAhead(line, on), runAhead(line, on)];
    const open = new Map<string, number>();
    for (const item of problem.items) {
      const skids =
        'parts' in item ? Math.ceil(item.parts / (limitsOf?.(item.category).partsPerSkid ?? 1)) : item.skids;
      const soFar = open.get(item[on]) ?? (item[on] === ahead ? begun : 0);
      open.set(item[on], soFar + skids);
    }
    return [...open].flatMap(([name, skids]) => (skids < limit && appliesTo(name) ? name : []));
  });
  if (names.length === 0) return [];
  const listed = shortListOf([...new Set(names)]);
  return [
    message('shortRun', {
      en: `Too little of ${listed.en} is open to fill the shortest run that the rules ask for. Order more, or accept a short run.`,
      zh: `${listed.zh}的未完成需求不足以达到规则要求的最少连续数。请增加订购数量，或接受较短的连续段。`,
    }),
  ];
}
