/** A lap of a network: `sizes[i]` skids of `nodes[i]`, and after the last lot the first again. */
export interface Lots {
  nodes: number[];
  sizes: number[];
}

/** Lots with their figures. Neighbouring lots differ in node, and the depot comes first. */
export interface Tour extends Lots {
  /** Without the network's fixed cost. */
  cost: number;
  /** 0 when the tour is valid. Without the network's fixed faults. */
  faults: number;
  /** How far the tour is from the arrangement that a planner would like, when one is given. */
  untidiness: number;
  /** The three in one number, which the search lowers. */
  value: number;
  /** Equal for tours that take the same steps equally often. */
  print: number;
}

/** Below this, a difference between costs is rounding noise. */
const COST_NOISE = 1e-9;

/** Fewer faults first, then less cost, then tidier. */
export function beats(a: Tour, b: Tour): boolean {
  if (Math.abs(a.faults - b.faults) > COST_NOISE) return a.faults < b.faults;
  if (Math.abs(a.cost - b.cost) > COST_NOISE + b.cost * 1e-15) return a.cost < b.cost;
  return a.untidiness < b.untidiness;
}

export function appendLot({ nodes, sizes }: Lots, node: number, skids: number): void {
  if (nodes.length > 0 && nodes[nodes.length - 1] === node) sizes[sizes.length - 1] += skids;
  else {
    nodes.push(node);
    sizes.push(skids);
  }
}

/** The same ring from the depot on, if it has one, and without a lot that wraps round. */
export function normalised(lots: Lots, depot: number): Lots {
  const start = Math.max(0, lots.nodes.indexOf(depot));
  const turn = (values: number[]): number[] =>
    start === 0 ? values : values.slice(start).concat(values.slice(0, start));
  const wraps = lots.nodes.length > 1 && lots.nodes[0] === lots.nodes.at(-1);
  if (!wraps) return { nodes: turn(lots.nodes), sizes: turn(lots.sizes) };
  const sizes = lots.sizes.slice(0, -1);
  sizes[0] += lots.sizes[sizes.length];
  return { nodes: turn(lots.nodes.slice(0, -1)), sizes: turn(sizes) };
}
