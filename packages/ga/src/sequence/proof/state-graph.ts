import {
  type Aspect,
  fewestVisits,
  type Network,
  stepCost,
  stepFaults,
  UNLIMITED,
} from '../network/network.ts';
import type { Step } from '../tour/from-steps.ts';
import { TUNING } from '../tuning.ts';

/** The graph on whose arcs the exact model counts. A tour is a closed walk in it. */
export interface StateGraph {
  /** The node of each state. */
  nodeOf: number[];
  /** Entering a state places a skid of its node, unless the state is an exit. */
  isExit: boolean[];
  from: number[];
  to: number[];
  cost: number[];
  /** The most times that a tour can take each arc. */
  most: number[];
}

/** A state for each node. Exact without run limits; with them, it knows only how many visits they force. */
export function plainGraph(network: Network): StateGraph | undefined {
  const graph = emptyGraph();
  for (let from = 0; from < network.size; from++) {
    addState(graph, from, false);
    for (let to = 0; to < network.size; to++)
      if (mayStep(network, from, to)) addArc(graph, network, from, to, from, to);
    if (graph.from.length > TUNING.proof.mostArcs) return undefined;
  }
  return graph;
}

/** The lengths that the run handed on by a node can have. */
interface Span {
  least: number;
  lengths: number;
}

/**
 * A state for each node and each length of the colour and category runs so far, which is exact.
 * Steps that continue no run go by the node's exit state, so that each needs one arc and not one
 * for every length.
 */
export function layeredGraph(network: Network): StateGraph | undefined {
  const { colour, category, depot, size } = network;
  const graph = emptyGraph();
  const spans = Array.from(network.count, (_, node) => [
    span(colour, node, depot),
    span(category, node, depot),
  ]);
  const firstState: number[] = [];
  for (const [node, [ofColour, ofCategory]] of spans.entries()) {
    const states = ofColour.lengths * ofCategory.lengths;
    if (graph.nodeOf.length + states > TUNING.proof.mostStates) return undefined;
    firstState.push(graph.nodeOf.length);
    for (let state = 0; state < states; state++) addState(graph, node, false);
  }

  /** Adds the arc into `to` after runs of these lengths, unless that makes a run too long. */
  function addStep(state: number, to: number, colourRun: number, categoryRun: number): void {
    const [ofColour, ofCategory] = spans[to];
    const colourLayer = runAfter(colour, to, depot, colourRun) - ofColour.least;
    const categoryLayer = runAfter(category, to, depot, categoryRun) - ofCategory.least;
    if (colourLayer >= ofColour.lengths || categoryLayer >= ofCategory.lengths) return;
    const target = firstState[to] + colourLayer * ofCategory.lengths + categoryLayer;
    addArc(graph, network, state, target, graph.nodeOf[state], to);
  }

  for (let from = 0; from < size; from++) {
    const [ofColour, ofCategory] = spans[from];
    const states = ofColour.lengths * ofCategory.lengths;
    const exit = states > 1 ? addState(graph, from, true) : firstState[from];
    for (let layer = 0; states > 1 && layer < states; layer++) {
      pushArc(graph, firstState[from] + layer, exit, 0, network.count[from]);
    }
    for (let to = 0; to < size; to++) {
      if (!mayStep(network, from, to)) continue;
      const sameColour = continues(colour, from, to);
      const sameCategory = continues(category, from, to);
      if (!sameColour && !sameCategory) addStep(exit, to, 0, 0);
      for (let layer = 0; (sameColour || sameCategory) && layer < states; layer++) {
        const colourRun = ofColour.least + Math.floor(layer / ofCategory.lengths);
        const categoryRun = ofCategory.least + (layer % ofCategory.lengths);
        addStep(firstState[from] + layer, to, sameColour ? colourRun : 0, sameCategory ? categoryRun : 0);
      }
      if (graph.from.length > TUNING.proof.mostArcs / 2) return undefined;
    }
  }
  return graph;
}

/** The steps between states that an answer takes. */
export function stepsTaken({ from, to }: StateGraph, arcs: readonly number[], values: Float64Array): Step[] {
  const steps: Step[] = [];
  for (const [column, arc] of arcs.entries()) {
    const times = Math.round(values[column]);
    if (times > 0) steps.push({ from: from[arc], to: to[arc], times });
  }
  return steps;
}

function span({ runOut, limit, tailRun, through }: Aspect, node: number, depot: number): Span {
  const kind = runOut[node];
  if (kind === UNLIMITED) return { least: 0, lengths: 1 };
  if (node !== depot) return { least: 1, lengths: limit[kind] };
  return { least: tailRun, lengths: through ? limit[kind] - tailRun + 1 : 1 };
}

/** The length of the run that `node` hands on when it joins one of `before` skids; Infinity when too long. */
function runAfter(aspect: Aspect, node: number, depot: number, before: number): number {
  const { runIn, runOut, limit, headRun, tailRun, through } = aspect;
  const joined = before + (node === depot ? headRun : 1);
  if (runIn[node] !== UNLIMITED && joined > limit[runIn[node]]) return Infinity;
  if (runOut[node] === UNLIMITED) return 0;
  return node === depot && !through ? tailRun : joined;
}

function continues({ runIn, runOut }: Aspect, from: number, to: number): boolean {
  return runOut[from] !== UNLIMITED && runOut[from] === runIn[to];
}

function mayStep(network: Network, from: number, to: number): boolean {
  return stepFaults(network, from, to) === 0 && mostSteps(network, from, to) > 0;
}

function mostSteps(network: Network, from: number, to: number): number {
  const { count } = network;
  return from === to ? count[from] - fewestVisits(network, from) : Math.min(count[from], count[to]);
}

function emptyGraph(): StateGraph {
  return { nodeOf: [], isExit: [], from: [], to: [], cost: [], most: [] };
}

function addState(graph: StateGraph, node: number, isExit: boolean): number {
  graph.isExit.push(isExit);
  return graph.nodeOf.push(node) - 1;
}

function addArc(
  graph: StateGraph,
  network: Network,
  state: number,
  target: number,
  from: number,
  to: number,
): void {
  pushArc(graph, state, target, stepCost(network, from, to), mostSteps(network, from, to));
}

function pushArc(graph: StateGraph, from: number, to: number, cost: number, most: number): void {
  graph.from.push(from);
  graph.to.push(to);
  graph.cost.push(cost);
  graph.most.push(most);
}
