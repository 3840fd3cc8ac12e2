import {
  type CompiledProblem,
  countSkids,
  deadlinesOf,
  type FixtureLimits,
  fixtureLimits,
  LIMITS,
  type PlanProblem,
  paintedPerItem,
  type RuleTables,
  usableSkidsOf,
} from '@paintloop/model';
import { firstAbove } from './first-above.ts';
import { type LineEnd, lineEndOf } from './line-end.ts';
import { type ShortestRuns, shortestRunsOf } from './shortest-runs.ts';
import { type Spacing, spacingsOf } from './spacing.ts';
import { sum } from './sums.ts';
import { TUNING } from './tuning.ts';
import { mayFollow, NONE, UNKNOWN } from './values.ts';

/** A stock or a run that has no limit: more than any item, and still a small integer. */
export const UNLIMITED = 2 ** 30;

/** Each stock of a category, and the position from which it holds. */
interface StockSteps {
  from: Int32Array;
  stock: Int32Array;
}

/** An item with its load, or NONE with 0. */
export interface Skid {
  item: number;
  load: number;
}

/** A plan as tables over numbered items, colours and categories. */
export interface Instance {
  problem: PlanProblem;
  compiled: CompiledProblem;
  lap: number;
  length: number;
  primerSkids: number;
  /** The first position that is not frozen. */
  opening: number;
  /** The line ahead of the plan's first skid, and ahead of the first that is not frozen. */
  lineStart: LineEnd;
  lineEnd: LineEnd;
  colours: number;
  categories: number;
  colourOf: Int32Array;
  categoryOf: Int32Array;
  /** Per item: the parts left once the frozen skids are counted; 0 if none can be painted. */
  demand: Int32Array;
  /** Per item: the first position that is late, which may lie past the plan's end. */
  due: Float64Array;
  /** Per item: the first position at which it may not be painted. */
  deadline: Int32Array;
  priority: Float64Array;
  holdingCost: Float64Array;
  lateCost: Float64Array;
  /** Whether any item has either. */
  hasTiming: boolean;
  /** The weighted parts that are short in any plan: those with no `demand`, until a solve raises it to `leastShortfall`. */
  unpaintable: number;
  /** Per category: the most parts that one skid can take, given the stock as well. */
  room: Int32Array;
  /** Per category: the greatest stock from the opening on. */
  stock: Int32Array;
  /** For a category whose stock changes after the opening. */
  stockSteps: (StockSteps | undefined)[];
  /** The longest runs allowed, with a value that may not follow itself as a run of 1. */
  colourRun: Int32Array;
  categoryRun: Int32Array;
  shortestColourRuns: ShortestRuns | undefined;
  shortestCategoryRuns: ShortestRuns | undefined;
  /** Those of the two that there are. */
  shortestRuns: ShortestRuns[];
  spacings: Spacing[];
  /** First open skids that finish the short runs in which the frozen ones end. See `findEnding`. */
  ending: readonly Skid[];
  /** What a colour change typically costs: the scale for temperatures and penalties. */
  changeCost: number;
  cheapestChange: number;
  /** Whether fixture changes weigh enough against colour changes to shape the plan. */
  fixturesMatter: boolean;
}

export function instanceOf(problem: PlanProblem, compiled: CompiledProblem): Instance {
  const { skidsPerLap: lap, laps, primerSkids } = problem.line;
  const length = lap * laps;
  const opening = countSkids(problem.frozen);
  const limits = compiled.category.names.map(fixtureLimits(problem));
  const stockSteps = limits.map((limit) => stepsOf(limit, opening, length));
  const [lineStart, lineEnd] = [[], problem.frozen].map((blocks) => lineEndOf(problem, compiled, blocks));
  const heaviestAhead = lineEnd.lapLoad.reduce((most, load) => Math.max(most, load));
  const stock = Int32Array.from(stockSteps, (steps, category) => {
    const most = steps.stock.reduce((most, fixtures) => Math.max(most, fixtures));
    const fullRing = lap * Math.max(limits[category].partsPerSkid, heaviestAhead);
    return steps.stock.length > 1 || most < fullRing ? most : UNLIMITED;
  });
  const categoryOf = compiled.category.ofItem;
  const { items } = problem;
  const due = Float64Array.from(deadlinesOf(problem));
  const usable = usableSkidsOf(problem);
  const deadline = Int32Array.from(items, ({ lateCost }, item) =>
    lateCost === undefined ? Math.min(usable, due[item]) : usable,
  );
  const priority = Float64Array.from(items, (item) => item.priority ?? 1);
  const loaded = paintedPerItem(problem, problem.frozen);
  const left = Int32Array.from(problem.items, ({ parts }, item) => parts - loaded[item]);
  const shortestColourRuns = shortestRunsOf('colour', compiled.colour, problem.frozen);
  const shortestCategoryRuns = shortestRunsOf('category', compiled.category, problem.frozen);
  const shortestRuns = [shortestColourRuns, shortestCategoryRuns].filter((runs) => runs !== undefined);
  const isSpent = (item: number): boolean => shortestRuns.some((runs) => runs.isSpent[runs.ofItem[item]]);
  const demand = left.map((parts, item) =>
    stock[categoryOf[item]] > 0 && deadline[item] > opening && !isSpent(item) ? parts : 0,
  );
  const changeCost = typicalChangeCost(compiled);
  const hasLapAhead = laps > 1 || lineEnd.lapCategory[lap - 1] !== UNKNOWN;
  return {
    problem,
    compiled,
    lap,
    length,
    primerSkids,
    opening,
    lineStart,
    lineEnd,
    colours: compiled.colour.names.length,
    categories: limits.length,
    colourOf: compiled.colour.ofItem,
    categoryOf,
    demand,
    due,
    deadline,
    priority,
    holdingCost: Float64Array.from(items, (item) => item.holdingCost ?? 0),
    lateCost: Float64Array.from(items, (item) => item.lateCost ?? 0),
    hasTiming: items.some((item) => item.holdingCost || item.lateCost),
    unpaintable: sum(priority.map((weight, item) => weight * (left[item] - demand[item]))),
    room: Int32Array.from(limits, (limit, category) =>
      Math.max(1, Math.min(limit.partsPerSkid, stock[category])),
    ),
    stock,
    stockSteps: stockSteps.map((steps) => (steps.from.length > 1 ? steps : undefined)),
    colourRun: longestRuns(compiled.colour),
    categoryRun: longestRuns(compiled.category),
    shortestColourRuns,
    shortestCategoryRuns,
    shortestRuns,
    spacings: spacingsOf(compiled, problem.frozen),
    ending: [],
    changeCost,
    fixturesMatter:
      hasLapAhead &&
      problem.fixtureChangeCost * Math.min(lap, length - opening) > TUNING.fixturesMatterFrom * changeCost,
    cheapestChange: cheapestChange(compiled),
  };
}

export function stepCost({ compiled, colours }: Instance, from: number, to: number): number {
  return from === NONE ? 0 : compiled.changeoverCost[from * colours + to];
}

/** The holding or late cost of one part of an item. */
export function timingCost(
  { due, holdingCost, lateCost, lap }: Instance,
  item: number,
  position: number,
): number {
  const early = due[item] - 1 - position;
  return early >= 0 ? holdingCost[item] * Math.floor(early / lap) : lateCost[item] * Math.ceil(-early / lap);
}

/** For a position from the opening on. */
export function stockAt({ stock, stockSteps }: Instance, category: number, position: number): number {
  const steps = stockSteps[category];
  return steps ? steps.stock[firstAbove(steps.from, steps.from.length, position) - 1] : stock[category];
}

/** The least stock of a category at the positions from `from` up to `to`. */
export function leastStock(
  { stock, stockSteps }: Instance,
  category: number,
  from: number,
  to: number,
): number {
  const steps = stockSteps[category];
  let least = stock[category];
  if (!steps) return least;
  for (
    let step = firstAbove(steps.from, steps.from.length, from) - 1;
    step < steps.from.length && steps.from[step] < to;
    step++
  )
    least = Math.min(least, steps.stock[step]);
  return least;
}

/** The fewest skids that carry so many parts of an item. */
export function skidsFor({ room, categoryOf }: Instance, item: number, parts: number): number {
  return Math.ceil(parts / room[categoryOf[item]]);
}

/** The fewest skids of an item that may stand by themselves, if its colour and category come elsewhere too. */
export function leastRunOf(
  { shortestColourRuns, shortestCategoryRuns, colourOf, categoryOf }: Instance,
  item: number,
): number {
  return Math.max(
    shortestColourRuns?.least[colourOf[item]] ?? 1,
    shortestCategoryRuns?.least[categoryOf[item]] ?? 1,
  );
}

function stepsOf({ stock, changes }: FixtureLimits, opening: number, length: number): StockSteps {
  const later = changes.filter(({ fromSkid }) => fromSkid > opening && fromSkid < length);
  const first = changes.findLast(({ fromSkid }) => fromSkid <= opening)?.stock ?? stock;
  return {
    from: Int32Array.from([0, ...later.map(({ fromSkid }) => fromSkid)]),
    stock: Int32Array.from([first, ...later.map((change) => change.stock)], (fixtures) =>
      Math.min(fixtures, UNLIMITED),
    ),
  };
}

function longestRuns(tables: RuleTables): Int32Array {
  return Int32Array.from(tables.maxRun, (limit, value) =>
    mayFollow(tables, value, value) ? Math.min(limit, UNLIMITED) : 1,
  );
}

/** The lower third of the costs, since a good plan avoids the dear changes. 0 if all are free. */
function typicalChangeCost({ changeoverCost }: CompiledProblem): number {
  // Of a large table, a sample will do.
  const stride = changeoverCost.length > 10_000 ? 7 : 1;
  const costs: number[] = [];
  for (let step = 0; step < changeoverCost.length; step += stride) {
    if (changeoverCost[step] > 0) costs.push(changeoverCost[step]);
  }
  return Float64Array.from(costs).sort()[Math.floor(costs.length / 3)] ?? 0;
}

function cheapestChange({ changeoverCost, colour }: CompiledProblem): number {
  const diagonalStep = colour.names.length + 1;
  let least: number = LIMITS.cost;
  for (let step = 0; step < changeoverCost.length; step++) {
    if (step % diagonalStep !== 0) least = Math.min(least, changeoverCost[step]);
  }
  return least;
}
