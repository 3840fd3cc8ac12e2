import { type CompiledProblem, RULE_SUBJECTS, type RuleTables } from '@paintloop/model';
import type { Workload } from '../bounds/workload.ts';
import { total } from '../sums.ts';

/** Stands for the start of the line and, among categories, for a primer or empty skid. */
const NOTHING = -1;

/** Rules that no plan can get round. */
export interface Obstacle {
  kind: 'noWayIn' | 'runTooLong';
  rules: number[];
}

interface Entrance {
  /** Whether nothing in the order may come before an item. */
  bars(item: number): boolean;
  rulesOf(item: number): number[];
}

/** By the rules on colours, and by those on categories. */
export function entrances(workload: Workload, compiled: CompiledProblem): Entrance[] {
  const { lots } = workload;
  return RULE_SUBJECTS.map((subject) => {
    const tables = compiled[subject];
    const open = new Set(lots.map(({ item }) => tables.ofItem[item]));
    const ahead = tables.indexOf.get(workload[subject] ?? '') ?? NOTHING;
    // An empty skid can always be put ahead of a category; nothing hides the last colour.
    const origins = subject === 'colour' ? [ahead] : [ahead, NOTHING];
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
}

/** Returns a look-up of what the rules put between an item that is due and the line, if that is proven. */
export function ruleObstacles(
  workload: Workload,
  compiled: CompiledProblem,
): (item: number) => Obstacle | undefined {
  const { lots, colours, length } = workload;
  const subjects = entrances(workload, compiled);
  // Only a skid of another colour ends a run, and it takes a part at least.
  const allParts = total(lots, ({ parts }) => parts);
  const unbroken = colours.filter(({ lots, longestRun }) => {
    const runs = allParts - total(lots, ({ parts }) => parts) + 1;
    return total(lots, ({ skids, due }) => (due <= length ? skids : 0)) > runs * longestRun;
  });
  const inLongRun = new Set(unbroken.flatMap(({ lots }) => lots.map(({ item }) => item)));
  return (item) => {
    const rules = subjects.filter(({ bars }) => bars(item)).flatMap(({ rulesOf }) => rulesOf(item));
    if (rules.length > 0) return { kind: 'noWayIn', rules };
    return inLongRun.has(item) ? { kind: 'runTooLong', rules: runRules(compiled.colour, item) } : undefined;
  };
}

/** The rules that set the longest run of an item's value. */
function runRules({ ofItem, primitives, maxRun, findRules }: RuleTables, item: number): number[] {
  const value = ofItem[item];
  const forbidding = findRules(value, value);
  if (forbidding.length > 0) return forbidding;
  return primitives.flatMap((each) =>
    each.kind === 'runLimit' && each.limit === maxRun[value] && each.values.includes(value) ? each.rule : [],
  );
}

function reachable(tables: RuleTables, open: Set<number>, origins: number[]): Set<number> {
  const waiting = new Set(open);
  const reached = new Set<number>();
  const queue = [...origins];
  for (const from of queue) {
    for (const to of waiting) {
      if (from === NOTHING ? tables.cannotOpen[to] : tables.forbidden[from * tables.names.length + to])
        continue;
      waiting.delete(to);
      reached.add(to);
      queue.push(to);
    }
  }
  return reached;
}

/** For each value, the rules that keep something in today's order from preceding it. */
function rulesByValue(tables: RuleTables, open: Set<number>, origins: number[]): number[][] {
  const byValue = tables.names.map((): number[] => []);
  const isAhead = (value: number): boolean => open.has(value) || origins.includes(value);
  for (const primitive of tables.primitives) {
    if (primitive.kind !== 'forbiddenSteps' || !(primitive.allBut || primitive.from.some(isAhead))) continue;
    for (const value of primitive.to) {
      if (byValue[value].at(-1) !== primitive.rule) byValue[value].push(primitive.rule);
    }
  }
  return byValue;
}
