import { isRing } from '../blocks.ts';
import { runAhead, valueAhead } from '../loaded.ts';
import type { Problem } from '../schema/problem.ts';
import type { NumberedPrimitive } from './primitives.ts';
import { numberRules, type RuleFinder, ruleFinder } from './rule-finder.ts';
import type { RuleSubject } from './rule-type.ts';
import { type WindowTable, windowTables } from './window-tables.ts';

/** The rules on colours, or those on categories, as tables over numbered values. */
export interface RuleTables {
  /** The values in the items, in order of appearance, then `previous` if it is new. */
  names: string[];
  indexOf: Map<string, number>;
  /** The value of each item. */
  ofItem: Int32Array;
  /** The value that the first skid follows, from `line.loaded` or `line.previous`. */
  previous: number | undefined;
  /** The loaded skids that count toward a run of `previous`. It may be past `maxRun` already. */
  previousRun: number;
  /** At `from * names.length + to`: 1 when `to` may not directly follow `from`. */
  forbidden: Uint8Array;
  /** 1 when the value may not stand with nothing ahead of it. */
  cannotOpen: Uint8Array;
  /** The longest run allowed of each value; Infinity when there is no limit. */
  maxRun: Float64Array;
  /** The shortest run allowed of a value that has several; 1 when there is no limit. */
  minRun: Float64Array;
  /** In the order of the rules. One that counts none of these values, or allows a full window, is left out. */
  windows: WindowTable[];
  /** What the tables were filled from, in the order of the rules. */
  primitives: NumberedPrimitive[];
  /** Says which rules are behind an entry of `forbidden` or `cannotOpen`. */
  findRules: RuleFinder;
}

export interface CompiledProblem {
  ring: boolean;
  colour: RuleTables;
  category: RuleTables;
  /** At `from * colour.names.length + to`; 0 on the diagonal. */
  changeoverCost: Float64Array;
}

/** A step of compiling fills about this many table entries, and reading a name counts as so many. */
const STEP = { entries: 10_000_000, perName: 30 };

export function compileProblem(problem: Problem): CompiledProblem {
  const steps = compileInSteps(problem);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** For a caller that must stay awake. It yields only for rules that list hundreds of thousands of names or steps. */
export function* compileInSteps(problem: Problem): Generator<void, CompiledProblem, void> {
  const colour = yield* compileRules(problem, 'colour');
  return {
    ring: isRing(problem),
    colour,
    category: yield* compileRules(problem, 'category'),
    changeoverCost: compileCosts(problem, colour),
  };
}

function* compileRules(problem: Problem, subject: RuleSubject): Generator<void, RuleTables, void> {
  const indexOf = new Map<string, number>();
  const number = (name: string): number => {
    const index = indexOf.get(name) ?? indexOf.size;
    indexOf.set(name, index);
    return index;
  };
  const ofItem = Int32Array.from(problem.items.map((item) => number(item[subject])));
  const ahead = valueAhead(problem.line, subject);
  const previous = ahead === undefined ? undefined : number(ahead);
  let finder: RuleFinder | undefined;
  const tables: RuleTables = {
    names: [...indexOf.keys()],
    indexOf,
    ofItem,
    previous,
    previousRun: runAhead(problem.line, subject),
    forbidden: new Uint8Array(indexOf.size ** 2),
    cannotOpen: new Uint8Array(indexOf.size),
    maxRun: new Float64Array(indexOf.size).fill(Infinity),
    minRun: new Float64Array(indexOf.size).fill(1),
    windows: windowTables(problem, subject, indexOf),
    primitives: [],
    findRules(from, to) {
      // A valid sequence never asks.
      finder ??= ruleFinder(tables.primitives, indexOf.size);
      return finder(from, to);
    },
  };
  let work = 0;
  for (const primitive of numberRules(problem.rules, subject, indexOf)) {
    tables.primitives.push(primitive);
    work += enter(tables, primitive);
    if (work < STEP.entries) continue;
    work = 0;
    yield;
  }
  return tables;
}

/** Enters a primitive in the tables, and says how much work it was. */
function enter(tables: RuleTables, primitive: NumberedPrimitive): number {
  switch (primitive.kind) {
    case 'forbiddenSteps': {
      const { from, to, allBut } = primitive;
      (allBut ? markAllBut : markSteps)(tables, from, to);
      return (allBut ? tables.names : from).length * to.length + STEP.perName * (from.length + to.length);
    }
    case 'runLimit': {
      const { values, limit } = primitive;
      for (const value of values) tables.maxRun[value] = Math.min(tables.maxRun[value], limit);
      return STEP.perName * values.length;
    }
    case 'runMinimum': {
      const { values, limit } = primitive;
      for (const value of values) tables.minRun[value] = Math.max(tables.minRun[value], limit);
      return STEP.perName * values.length;
    }
    case 'windowLimit':
      return STEP.perName * primitive.values.length;
  }
}

function markSteps({ forbidden, names }: RuleTables, froms: Int32Array, tos: Int32Array): void {
  for (let place = 0; place < froms.length; place++) {
    const row = froms[place] * names.length;
    for (let index = 0; index < tos.length; index++) forbidden[row + tos[index]] = 1;
  }
}

function markAllBut({ forbidden, cannotOpen, names }: RuleTables, froms: Int32Array, tos: Int32Array): void {
  const size = names.length;
  const isAllowed = new Uint8Array(size);
  for (const from of froms) isAllowed[from] = 1;
  for (const to of tos) {
    cannotOpen[to] = 1;
    for (let from = 0; from < size; from++) {
      if (from !== to && !isAllowed[from]) forbidden[from * size + to] = 1;
    }
  }
}

function compileCosts({ changeover }: Problem, { indexOf, names }: RuleTables): Float64Array {
  const size = names.length;
  const costs = new Float64Array(size * size).fill(changeover.default);
  let fromName: string | undefined;
  let from: number | undefined;
  for (let index = 0; index < changeover.costs.length; index++) {
    const step = changeover.costs[index];
    // A matrix comes row by row.
    if (step.from !== fromName) [fromName, from] = [step.from, indexOf.get(step.from)];
    const to = indexOf.get(step.to);
    if (from !== undefined && to !== undefined) costs[from * size + to] = step.cost;
  }
  for (let colour = 0; colour < size; colour++) costs[colour * size + colour] = 0;
  return costs;
}

/** The first rule that sets a value's `maxRun` or its `minRun`. */
function ruleBehind(tables: RuleTables, kind: 'runLimit' | 'runMinimum', value: number): number {
  const limit = (kind === 'runLimit' ? tables.maxRun : tables.minRun)[value];
  const [{ rule }] = tables.primitives.filter(
    (each) => each.kind === kind && each.limit === limit && each.values.includes(value),
  );
  return rule;
}

/** The shortest run that the rules allow a value and, if that is above 1, the first rule that says so. */
export function shortestRunOf(tables: RuleTables, value: number): { shortest: number; rule(): number } {
  return { shortest: tables.minRun[value], rule: () => ruleBehind(tables, 'runMinimum', value) };
}

/**
 * The longest run that the rules allow a value and, if that is finite, the first rule that says so.
 * @param isUnbroken whether the skids of a run stand side by side, so that windows limit it too
 */
export function longestRunOf(
  tables: RuleTables,
  value: number,
  isUnbroken: boolean,
): { longest: number; rule(): number } {
  if (tables.forbidden[value * tables.names.length + value])
    return { longest: 1, rule: () => tables.findRules(value, value)[0] };
  let found = { longest: tables.maxRun[value], rule: () => ruleBehind(tables, 'runLimit', value) };
  for (const { isCounted, limit, rule } of isUnbroken ? tables.windows : []) {
    if (isCounted[value] && limit < found.longest) found = { longest: limit, rule: () => rule };
  }
  return found;
}
