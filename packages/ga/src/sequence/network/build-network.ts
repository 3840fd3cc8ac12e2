import {
  COST_TOLERANCE,
  type CompiledProblem,
  paintedPerItem,
  type RuleTables,
  type SequenceProblem,
} from '@paintloop/model';
import { costUnitOf } from '../../search/cost-unit.ts';
import { beforeRows, byRows, type Task } from '../../search/task.ts';
import { type FrozenEnds, frozenCost, frozenEnds } from './frozen.ts';
import { groupIntoKinds } from './kinds.ts';
import { type Aspect, dearestOf, type Network, UNLIMITED } from './network.ts';
import { regroup } from './regroup.ts';

/** A problem's network, and the way back from its nodes to the items. */
export interface Classes {
  network: Network;
  /** The items of each node, in the order entered. The depot has none. */
  itemsOf: number[][];
  /** -1 for an item that is wholly frozen. */
  nodeOf: Int32Array;
  /** The skids of each item that are not frozen. */
  free: number[];
}

/** An aspect with a node for each kind, and the values that its kinds stand for. */
interface Kinds {
  aspect: Aspect;
  kindOfValue: Int32Array;
  examples: number[];
}

/** With `ignoreCosts` only validity matters, so colours that behave alike merge as categories do. */
export function* buildNetwork(
  problem: SequenceProblem,
  compiled: CompiledProblem,
  ignoreCosts = false,
): Task<Classes> {
  yield* beforeRows(problem.items.length);
  const loaded = paintedPerItem(problem, problem.frozen);
  const free = problem.items.map((item, index) => item.skids - loaded[index]);
  const colourEnds = frozenEnds(problem.frozen, compiled.colour, compiled.ring);
  const categoryEnds = frozenEnds(problem.frozen, compiled.category, compiled.ring);
  const colours = yield* kindsOf(problem, free, compiled.colour, colourEnds, !ignoreCosts);
  const categories = yield* kindsOf(problem, free, compiled.category, categoryEnds, false);

  const hasDepot = !compiled.ring || problem.frozen.length > 0;
  const itemsOf: number[][] = hasDepot ? [[]] : [];
  const count = hasDepot ? [1] : [];
  const colourOf = hasDepot ? [colours.examples.length] : [];
  const categoryOf = hasDepot ? [categories.examples.length] : [];
  const nodeOf = new Int32Array(free.length).fill(-1);
  const nodeByKinds = new Map<number, number>();
  for (let item = 0; item < free.length; item++) {
    if (free[item] === 0) continue;
    const colour = colours.kindOfValue[compiled.colour.ofItem[item]];
    const category = categories.kindOfValue[compiled.category.ofItem[item]];
    const key = colour * categories.aspect.kinds + category;
    let node = nodeByKinds.get(key);
    if (node === undefined) {
      node = itemsOf.push([]) - 1;
      nodeByKinds.set(key, node);
      count.push(0);
      colourOf.push(colour);
      categoryOf.push(category);
    }
    itemsOf[node].push(item);
    count[node] += free[item];
    nodeOf[item] = node;
  }

  const cost = new Float64Array(colours.aspect.kinds ** 2);
  if (!ignoreCosts) yield* fillCosts(cost, compiled, colours.examples, colourEnds);
  const network: Network = {
    size: count.length,
    count: Int32Array.from(count),
    depot: hasDepot ? 0 : -1,
    colour: regroup(colours.aspect, colourOf),
    category: regroup(categories.aspect, categoryOf),
    cost,
    dearest: dearestOf(cost),
    costUnit: costUnitOf(cost),
    tolerance: COST_TOLERANCE,
    fixedCost: ignoreCosts ? 0 : frozenCost(compiled, colourEnds),
    fixedFaults: colourEnds.faults + categoryEnds.faults,
  };
  return { network, itemsOf, nodeOf, free };
}

function* kindsOf(
  { items, line }: SequenceProblem,
  free: number[],
  tables: RuleTables,
  { head, tail, through }: FrozenEnds,
  keepApart: boolean,
): Task<Kinds> {
  const { ofItem, forbidden, cannotOpen, maxRun } = tables;
  const size = tables.names.length;
  const skids = new Int32Array(size);
  if (tables.previous !== undefined) skids[tables.previous] = tables.previousRun;
  const open = new Set<number>();
  for (let item = 0; item < items.length; item++) {
    skids[ofItem[item]] += items[item].skids;
    if (free[item] > 0) open.add(ofItem[item]);
  }
  const isLimited = (value: number): boolean => skids[value] > maxRun[value];
  const opening = (value: number): number => (line.topology === 'open' ? cannotOpen[value] : 0);
  const afterDepot = (value: number): number =>
    tail ? forbidden[tail.value * size + value] : opening(value);
  const beforeDepot = (value: number): number => (head ? forbidden[value * size + head.value] : 0);
  const { kindOfValue, examples } = yield* groupIntoKinds({
    tables,
    open: [...open],
    afterDepot,
    beforeDepot,
    standsAlone: (value) => keepApart || isLimited(value),
  });

  const depot = examples.length;
  const kinds = depot + 1;
  const runKind = (value: number | undefined): number =>
    value !== undefined && open.has(value) && isLimited(value) ? kindOfValue[value] : UNLIMITED;
  const aspect: Aspect = {
    kinds,
    kindOf: new Int32Array(kinds).map((_, kind) => kind),
    faults: new Uint8Array(kinds * kinds),
    limit: new Float64Array(kinds).fill(Infinity),
    runIn: Int32Array.from([...examples, head?.value].map(runKind)),
    runOut: Int32Array.from([...examples, tail?.value].map(runKind)),
    headRun: head?.skids ?? 0,
    tailRun: tail?.skids ?? 0,
    through,
  };
  yield* byRows(depot, (from) => {
    const value = examples[from];
    for (let to = 0; to < depot; to++)
      aspect.faults[from * kinds + to] = forbidden[value * size + examples[to]];
    aspect.faults[depot * kinds + from] = afterDepot(value);
    aspect.faults[from * kinds + depot] = beforeDepot(value);
    if (isLimited(value)) aspect.limit[from] = maxRun[value];
  });
  return { aspect, kindOfValue, examples };
}

function* fillCosts(
  cost: Float64Array,
  { colour, changeoverCost }: CompiledProblem,
  examples: number[],
  { head, tail }: FrozenEnds,
): Task {
  const size = colour.names.length;
  const depot = examples.length;
  const kinds = depot + 1;
  yield* byRows(depot, (from) => {
    const value = examples[from];
    for (let to = 0; to < depot; to++) cost[from * kinds + to] = changeoverCost[value * size + examples[to]];
    if (tail) cost[depot * kinds + from] = changeoverCost[tail.value * size + value];
    if (head) cost[from * kinds + depot] = changeoverCost[value * size + head.value];
  });
}
