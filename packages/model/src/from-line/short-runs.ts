import { countSkids, isPainted } from '../blocks.ts';
import { fixtureLimits } from '../fixtures.ts';
import { counted, type Message, message, shortListOf } from '../message.ts';
import { nameKey } from '../names.ts';
import type { RuleSubject } from '../rules/rule-type.ts';
import type { Block, LoadedBlock } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';
import type { ListFault } from './judge-list.ts';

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

/** For each `minRun` rule, the first run that is short when `rest` is joined to a line's past. Positions are in `rest`. */
export function shortRunsBehind(
  problem: Problem,
  past: readonly LoadedBlock[],
  rest: readonly Block[],
): ListFault[] {
  if (past.length === 0 || !rest.some(isPainted)) return [];
  return minimumsOf(problem).flatMap(({ rule, on, limit, appliesTo }) => {
    const short = runsBehind(past, rest, on).filter(({ name, skids }) => skids < limit && appliesTo(name));
    if (short.length === 0) return [];
    const [{ name, skids, position }] = short;
    const wording = {
      en: `${name} runs for only ${counted(skids, 'skid')}, and the rules ask for ${limit} in a row.`,
      zh: `${name}只连续 ${skids} 个滑橇，而规则要求至少连续 ${limit} 个。`,
    };
    return { ...message('runTooShort', wording), rule, position, places: short.length };
  });
}

/** Says which values have too little open to make up a run on a line that has a past. */
export function tooFewForRun(problem: Problem): Message[] {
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
