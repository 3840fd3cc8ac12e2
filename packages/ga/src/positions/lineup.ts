import type { WindowTable } from '@paintloop/model';

/** The longest run of a kind that has too few skids to break a limit. */
export const NO_LIMIT = 2 ** 29;

/** What the rules on neighbours and runs say about colours, or about categories. */
export interface Side {
  /** Values that behave alike are one kind. Kind `kinds` is the edge: what lies beyond either end of an open line. */
  kinds: number;
  kindOf: Int32Array;
  /** At `from * (kinds + 1) + to`: 1 when the step is forbidden. */
  faults: Uint8Array;
  hasBans: boolean;
  /** By kind. A kind with fewer skids than its rules ask for has to be one run, so this is never more than it has. */
  shortest: Int32Array;
  longest: Int32Array;
  /** The kind whose run the first skid may go on with, or -1, and the loaded skids of that run. */
  aheadKind: number;
  aheadRun: number;
}

export interface Spacing extends Pick<WindowTable, 'limit' | 'window'> {
  /** From `countedAhead`, worked out here so that a thread need not load the model. */
  ahead: number[];
  /** By node. */
  isCounted: Uint8Array;
}

/**
 * A sequence problem as places to be filled. Each node is a class of skids that no rule or cost tells
 * apart. Plain data, so that it can be sent to a thread.
 */
export interface Lineup {
  ring: boolean;
  /** All the skids, frozen ones too. */
  length: number;
  /** The node of each frozen skid. */
  frozen: Uint16Array;
  /** The skids of each node that are not frozen. */
  count: Int32Array;
  colour: Side;
  category: Side;
  /** Tightest first. */
  spacings: Spacing[];
  /** Between colours, laid out as their `faults` are. */
  cost: Float64Array;
  /** What a cheap change of colour costs: the scale of temperatures and weights. */
  usualCost: number;
  dearest: number;
  /** Whether a stretch costs and breaks the same when it is turned round. */
  isSymmetric: boolean;
}

/** A lineup filled in. */
export interface Row {
  /** The node of each skid that is not frozen. */
  nodes: Uint16Array;
  cost: number;
  /** Forbidden steps, skids by which runs are too long or short, and skids too many in each window. */
  faults: number;
}

/** Fewer faults first, then less cost by more than rounding. */
export function beats(a: Pick<Row, 'cost' | 'faults'>, b: Pick<Row, 'cost' | 'faults'>): boolean {
  return a.faults === b.faults ? a.cost < b.cost * (1 - 1e-12) - 1e-9 : a.faults < b.faults;
}

export function stepCost({ colour, cost }: Lineup, from: number, to: number): number {
  return cost[kindAt(colour, from) * (colour.kinds + 1) + kindAt(colour, to)];
}

export function stepFaults({ colour, category }: Lineup, from: number, to: number): number {
  return (
    colour.faults[kindAt(colour, from) * (colour.kinds + 1) + kindAt(colour, to)] +
    category.faults[kindAt(category, from) * (category.kinds + 1) + kindAt(category, to)]
  );
}

/** In place of a node: what lies beyond either end of an open line. */
export const EDGE = -1;

function kindAt({ kindOf, kinds }: Side, node: number): number {
  return node === EDGE ? kinds : kindOf[node];
}

export function runFaults({ shortest, longest }: Side, kind: number, skids: number): number {
  if (skids > longest[kind]) return skids - longest[kind] + Math.max(0, shortest[kind] - longest[kind]);
  return skids < shortest[kind] ? shortest[kind] - skids : 0;
}

/** The length from which every further skid of a run adds the same to its faults; 0 when no run is limited. */
export function runReach({ shortest, longest }: Side): number {
  let reach = 0;
  for (let kind = 0; kind < shortest.length; kind++) {
    if (shortest[kind] > 1) reach = Math.max(reach, shortest[kind]);
    if (longest[kind] < NO_LIMIT) reach = Math.max(reach, longest[kind]);
  }
  return reach;
}
