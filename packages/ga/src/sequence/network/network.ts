/** The run kind of skids whose runs no rule limits. */
export const UNLIMITED = -1;

/** What the rules say about colours, or about categories. Values that behave alike are one kind. */
export interface Aspect {
  kinds: number;
  /** The kind of each node. The depot has the last kind to itself. */
  kindOf: Int32Array;
  /** At `from * kinds + to`: above 0 when the step is forbidden. */
  faults: Uint8Array;
  /** The longest run allowed of each kind; Infinity when it has too few skids to break a limit. */
  limit: Float64Array;
  /** The kind whose run a node joins, and the kind whose run it hands on. Only the depot's differ. */
  runIn: Int32Array;
  runOut: Int32Array;
  /** The lengths of the runs with which the depot begins and ends. */
  headRun: number;
  tailRun: number;
  /** The depot is a single run, so a run can pass through it. */
  through: boolean;
}

/**
 * A sequence problem as a ring to be toured: each node is a class of interchangeable skids, to be
 * visited `count` times. What is fixed (frozen skids, the ends of an open line) is one more node,
 * the depot. Plain data, so that it can be sent to a thread.
 */
export interface Network {
  size: number;
  count: Int32Array;
  /** Node 0, or -1 on a ring with nothing frozen. */
  depot: number;
  colour: Aspect;
  category: Aspect;
  /** At `from * colour.kinds + to`. Staying on a colour is free, except where faults stand in for costs. */
  cost: Float64Array;
  /** The largest of `cost`. */
  dearest: number;
  /** Every cost is a multiple of this; 0 when there is no such number. */
  costUnit: number;
  /** Costs this close are equal. Carried here because importing the model would slow the start of each thread. */
  tolerance: number;
  /** What the frozen skids cost and break among themselves. */
  fixedCost: number;
  fixedFaults: number;
}

export function stepCost({ colour, cost }: Network, from: number, to: number): number {
  return cost[colour.kindOf[from] * colour.kinds + colour.kindOf[to]];
}

export function dearestOf(costs: Float64Array): number {
  let dearest = 0;
  for (let step = 0; step < costs.length; step++) if (costs[step] > dearest) dearest = costs[step];
  return dearest;
}

export function stepFaults({ colour, category }: Network, from: number, to: number): number {
  return (
    colour.faults[colour.kindOf[from] * colour.kinds + colour.kindOf[to]] +
    category.faults[category.kindOf[from] * category.kinds + category.kindOf[to]]
  );
}

/** The most skids of a node that may stand in a row. */
export function longestLot(network: Network, node: number): number {
  const { colour, category } = network;
  if (stepFaults(network, node, node) > 0) return 1;
  return Math.min(colour.limit[colour.kindOf[node]], category.limit[category.kindOf[node]]);
}

/** How often a valid tour must come to a node from another. */
export function fewestVisits(network: Network, node: number): number {
  return Math.max(network.size > 1 ? 1 : 0, Math.ceil(network.count[node] / longestLot(network, node)));
}

/** The aspects in which a run can be too long. */
export function limitedAspects({ colour, category }: Network): Aspect[] {
  return [colour, category].filter(({ runIn }) => runIn.some((kind) => kind !== UNLIMITED));
}

export function skidsPerKind(
  { count }: Pick<Network, 'count'>,
  { kinds, kindOf }: Pick<Aspect, 'kinds' | 'kindOf'>,
): Int32Array {
  const skids = new Int32Array(kinds);
  for (let node = 0; node < count.length; node++) skids[kindOf[node]] += count[node];
  return skids;
}

/** The least cost that a tour can have, given that none costs less than `bound`. */
export function roundUp({ costUnit }: Network, bound: number): number {
  if (costUnit === 0) return bound;
  const units = bound / costUnit;
  // The margin keeps rounding noise in a bound from lifting it by a whole unit.
  return Math.ceil(units - Math.min(0.5, 1e-4 + Math.abs(units) * 1e-9)) * costUnit;
}
