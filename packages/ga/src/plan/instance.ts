import {
  type CompiledProblem,
  countSkids,
  fixtureLimits,
  LIMITS,
  type PlanProblem,
  paintedPerItem,
  type RuleTables,
} from '@paintloop/model';

/** Stands for "no item", "no colour" or "no category". */
export const NONE = -1;
/** The stock of a category whose fixtures cannot run out: more than any item, and still a small integer. */
export const UNLIMITED = 2 ** 30;

/** A plan as tables over numbered items, colours and categories. */
export interface Instance {
  problem: PlanProblem;
  compiled: CompiledProblem;
  lap: number;
  length: number;
  primerSkids: number;
  /** The first position that is not frozen. */
  opening: number;
  colours: number;
  categories: number;
  colourOf: Int32Array;
  categoryOf: Int32Array;
  /** Per item: the parts left once the frozen skids are counted; 0 if none can be painted. */
  demand: Int32Array;
  /** Per item: the first position that is too late. */
  deadline: Int32Array;
  /** Parts that are short in any plan: their stock is 0, or their due lap is already loaded. */
  unpaintable: number;
  /** Per category: the most parts that one skid can take, given the stock as well. */
  room: Int32Array;
  stock: Int32Array;
  /** The longest runs allowed, with a value that may not follow itself as a run of 1. */
  colourRun: Int32Array;
  categoryRun: Int32Array;
  /** What a colour change typically costs: the scale for temperatures and penalties. */
  changeCost: number;
  cheapestChange: number;
}

export function instanceOf(problem: PlanProblem, compiled: CompiledProblem): Instance {
  const { skidsPerLap: lap, laps, primerSkids } = problem.line;
  const length = lap * laps;
  const opening = countSkids(problem.frozen);
  const limits = compiled.category.names.map(fixtureLimits(problem));
  const stock = Int32Array.from(limits, (limit) =>
    limit.stock < lap * limit.partsPerSkid ? Math.min(limit.stock, UNLIMITED) : UNLIMITED,
  );
  const categoryOf = compiled.category.ofItem;
  const deadline = Int32Array.from(problem.items, ({ dueLap = laps }) => dueLap * lap);
  const loaded = paintedPerItem(problem, problem.frozen);
  const left = Int32Array.from(problem.items, ({ parts }, item) => parts - loaded[item]);
  const demand = left.map((parts, item) =>
    stock[categoryOf[item]] > 0 && deadline[item] > opening ? parts : 0,
  );
  return {
    problem,
    compiled,
    lap,
    length,
    primerSkids,
    opening,
    colours: compiled.colour.names.length,
    categories: limits.length,
    colourOf: compiled.colour.ofItem,
    categoryOf,
    demand,
    deadline,
    unpaintable: sum(left) - sum(demand),
    room: Int32Array.from(limits, (limit) => Math.max(1, Math.min(limit.partsPerSkid, limit.stock))),
    stock,
    colourRun: longestRuns(compiled.colour, length),
    categoryRun: longestRuns(compiled.category, length),
    changeCost: typicalChangeCost(compiled),
    cheapestChange: cheapestChange(compiled),
  };
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Whether `to` may directly follow `from`, which may be NONE. */
export function mayFollow({ forbidden, cannotOpen }: RuleTables, from: number, to: number): boolean {
  return (from === NONE ? cannotOpen[to] : forbidden[from * cannotOpen.length + to]) === 0;
}

export function stepCost({ compiled, colours }: Instance, from: number, to: number): number {
  return from === NONE ? 0 : compiled.changeoverCost[from * colours + to];
}

/** The fewest skids that carry so many parts of an item. */
export function skidsFor({ room, categoryOf }: Instance, item: number, parts: number): number {
  return Math.ceil(parts / room[categoryOf[item]]);
}

/** For each colour, its items that still have parts to paint. */
export function openItemsByColour({ colours, colourOf, demand }: Instance): number[][] {
  const items = Array.from({ length: colours }, (): number[] => []);
  for (const [item, parts] of demand.entries()) if (parts > 0) items[colourOf[item]].push(item);
  return items;
}

function longestRuns(tables: RuleTables, length: number): Int32Array {
  return Int32Array.from(tables.maxRun, (limit, value) =>
    mayFollow(tables, value, value) ? Math.min(limit, length) : 1,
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
