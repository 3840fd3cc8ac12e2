import { type NumberedPrimitive, needsOnly, type RuleTables } from '@paintloop/model';
import { type Instance, mayFollow, NONE } from '../instance.ts';
import type { LineEnd } from '../line-end.ts';

/** What the rules put between items and the line. */
interface Obstacles {
  /** Whether they leave no way at all to reach an item. */
  isUnreachable(item: number): boolean;
  /** The rules that bar it, or if none does, those that may hinder it. */
  rulesOf(item: number): number[];
}

export function ruleObstacles(instance: Instance, opening: LineEnd): Obstacles {
  const { compiled, demand, problem } = instance;
  const subjects = (['colour', 'category'] as const).map((subject) => {
    const tables = compiled[subject];
    const open = new Set(tables.ofItem.filter((_, item) => demand[item] > 0));
    // An empty skid can always be put ahead of a category; nothing hides the last colour.
    const origins = subject === 'colour' ? [opening.colour] : [opening.category, NONE];
    const reached = reachable(tables, open, origins);
    let byValue: number[][] | undefined;
    return {
      bars: (item: number): boolean => !reached.has(tables.ofItem[item]),
      rulesOf(item: number): number[] {
        // Seldom asked of a search that was cut short, whose answer is the most urgent.
        byValue ??= rulesByValue(tables, open, origins);
        return byValue[tables.ofItem[item]];
      },
    };
  });
  return {
    isUnreachable: (item) => subjects.some(({ bars }) => bars(item)),
    rulesOf(item) {
      const barring = subjects.filter(({ bars }) => bars(item));
      if (barring.length === 0) return subjects.flatMap(({ rulesOf }) => rulesOf(item));
      return barring
        .flatMap(({ rulesOf }) => rulesOf(item))
        .filter((rule) => needsOnly(problem.rules[rule], ['forbiddenSteps']));
    },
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
function rulesByValue(tables: RuleTables, open: Set<number>, origins: number[]): number[][] {
  const byValue = tables.names.map((): number[] => []);
  const isAhead = (value: number): boolean => open.has(value) || origins.includes(value);
  const limitedBy = (primitive: NumberedPrimitive): Iterable<number> => {
    switch (primitive.kind) {
      case 'forbiddenSteps':
        return primitive.allBut || primitive.from.some(isAhead) ? primitive.to : [];
      case 'runLimit':
        return primitive.values.filter((value) => primitive.limit === tables.maxRun[value]);
    }
  };
  for (const primitive of tables.primitives) {
    for (const value of limitedBy(primitive)) {
      if (byValue[value].at(-1) !== primitive.rule) byValue[value].push(primitive.rule);
    }
  }
  return byValue;
}
