import type { Rule, RuleSubject, RuleTables } from '@paintloop/model';
import { type Instance, mayFollow, NONE } from '../instance.ts';
import type { LineEnd } from '../loader.ts';

/** The rules that may stand between an item and the line. */
interface Obstacles {
  rules: number[];
  /** Whether they leave no way at all to reach it. */
  isUnreachable: boolean;
}

/** Returns a look-up of each item's obstacles. */
export function ruleObstacles(instance: Instance, opening: LineEnd): (item: number) => Obstacles {
  const { compiled, demand, problem } = instance;
  const subjects = (['colour', 'category'] as const).map((subject) => {
    const tables = compiled[subject];
    const open = new Set(tables.ofItem.filter((_, item) => demand[item] > 0));
    // An empty skid can always be put ahead of a category; nothing hides the last colour.
    const origins = subject === 'colour' ? [opening.colour] : [opening.category, NONE];
    return {
      tables,
      reached: reachable(tables, open, origins),
      rulesOf: rulesByValue(problem.rules, subject, tables, open, origins),
    };
  });
  return (item) => {
    const barring = subjects.filter(({ tables, reached }) => !reached.has(tables.ofItem[item]));
    const isUnreachable = barring.length > 0;
    const rules = (isUnreachable ? barring : subjects).flatMap(
      ({ tables, rulesOf }) => rulesOf[tables.ofItem[item]],
    );
    return {
      rules: isUnreachable ? rules.filter((rule) => problem.rules[rule].type !== 'maxRun') : rules,
      isUnreachable,
    };
  };
}

function reachable(tables: RuleTables, open: Set<number>, origins: number[]): Set<number> {
  const waiting = new Set(open);
  const reached = new Set<number>();
  const queue = [...origins];
  for (const from of queue) {
    for (const to of waiting) {
      if (!mayFollow(tables, from, to)) continue;
      waiting.delete(to);
      reached.add(to);
      queue.push(to);
    }
  }
  return reached;
}

/** For each value, the rules that limit its runs or keep something in today's order from preceding it. */
function rulesByValue(
  rules: Rule[],
  subject: RuleSubject,
  tables: RuleTables,
  open: Set<number>,
  origins: number[],
): number[][] {
  const byValue = tables.names.map((): number[] => []);
  const anyAhead = (names: string[]): boolean =>
    names.some((name) => {
      const value = tables.indexOf.get(name);
      return value !== undefined && (open.has(value) || origins.includes(value));
    });
  const limitedBy = (rule: Rule): string[] => {
    if (rule.type === 'maxRun') return rule.values ?? tables.names;
    const forward = rule.type === 'onlyAfter' || anyAhead(rule.from) ? rule.to : [];
    return rule.type === 'notAdjacent' && anyAhead(rule.to) ? [...forward, ...rule.from] : forward;
  };
  for (const [index, rule] of rules.entries()) {
    if (rule.on !== subject) continue;
    for (const name of limitedBy(rule)) {
      const value = tables.indexOf.get(name);
      if (value === undefined || byValue[value].at(-1) === index) continue;
      if (rule.type !== 'maxRun' || rule.limit === tables.maxRun[value]) byValue[value].push(index);
    }
  }
  return byValue;
}
