import { isRing } from '../blocks.ts';
import type { Problem } from '../schema/problem.ts';
import type { PairRule, RuleSubject } from '../schema/rule.ts';

/** The rules on colours, or those on categories, as tables over numbered values. */
export interface RuleTables {
  /** The values in the items, in order of appearance, then that of `line.previous` if it is new. */
  names: string[];
  indexOf: Map<string, number>;
  /** The value of each item. */
  ofItem: Int32Array;
  /** The value of `line.previous`. */
  previous: number | undefined;
  /** At `from * names.length + to`: 1 when `to` may not directly follow `from`. */
  forbidden: Uint8Array;
  /** 1 when the value may not stand with nothing ahead of it. */
  cannotOpen: Uint8Array;
  /** The longest run allowed of each value; Infinity when there is no limit. */
  maxRun: Float64Array;
}

export interface CompiledProblem {
  ring: boolean;
  colour: RuleTables;
  category: RuleTables;
  /** At `from * colour.names.length + to`; 0 on the diagonal. */
  changeoverCost: Float64Array;
}

export function compileProblem(problem: Problem): CompiledProblem {
  const colour = compileRules(problem, 'colour');
  return {
    ring: isRing(problem),
    colour,
    category: compileRules(problem, 'category'),
    changeoverCost: compileCosts(problem, colour),
  };
}

function compileRules(problem: Problem, subject: RuleSubject): RuleTables {
  const indexOf = new Map<string, number>();
  const number = (name: string): number => {
    const index = indexOf.get(name) ?? indexOf.size;
    indexOf.set(name, index);
    return index;
  };
  const ofItem = Int32Array.from(problem.items.map((item) => number(item[subject])));
  const previous = problem.line.previous && number(problem.line.previous[subject]);
  const tables: RuleTables = {
    names: [...indexOf.keys()],
    indexOf,
    ofItem,
    previous,
    forbidden: new Uint8Array(indexOf.size ** 2),
    cannotOpen: new Uint8Array(indexOf.size),
    maxRun: new Float64Array(indexOf.size).fill(Infinity),
  };
  for (const rule of problem.rules) {
    if (rule.on !== subject) continue;
    if (rule.type !== 'maxRun') {
      markForbidden(tables, rule);
      continue;
    }
    for (const value of present(tables, rule.values ?? tables.names)) {
      tables.maxRun[value] = Math.min(tables.maxRun[value], rule.limit);
    }
  }
  return tables;
}

/** A rule may name values that are not in today's order; those have no number. */
function present({ indexOf }: RuleTables, names: readonly string[]): number[] {
  return [...new Set(names)].flatMap((name) => indexOf.get(name) ?? []);
}

function markForbidden(tables: RuleTables, rule: PairRule): void {
  const { forbidden, cannotOpen, names } = tables;
  const size = names.length;
  const froms = present(tables, rule.from);
  const tos = present(tables, rule.to);
  if (rule.type === 'onlyAfter') {
    const allowed = new Set(froms);
    for (let from = 0; from < size; from++) {
      if (allowed.has(from)) continue;
      for (const to of tos) if (to !== from) forbidden[from * size + to] = 1;
    }
    for (const to of tos) cannotOpen[to] = 1;
    return;
  }
  for (const from of froms) {
    for (const to of tos) {
      forbidden[from * size + to] = 1;
      if (rule.type === 'notAdjacent') forbidden[to * size + from] = 1;
    }
  }
}

function compileCosts({ changeover }: Problem, { indexOf, names }: RuleTables): Float64Array {
  const size = names.length;
  const costs = new Float64Array(size * size).fill(changeover.default);
  for (const step of changeover.costs) {
    const from = indexOf.get(step.from);
    const to = indexOf.get(step.to);
    if (from !== undefined && to !== undefined) costs[from * size + to] = step.cost;
  }
  for (let colour = 0; colour < size; colour++) costs[colour * size + colour] = 0;
  return costs;
}
