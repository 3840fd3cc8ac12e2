import type { Random } from '../search/random.ts';
import type { Task } from '../search/task.ts';
import { solveTransport } from '../sequence/bounds/transport.ts';
import { roundUp } from '../sequence/network/network.ts';
import { project } from '../sequence/network/regroup.ts';
import { tourFromSteps } from '../sequence/tour/from-steps.ts';
import { Pieces } from '../sequence/tour/pieces.ts';
import { appendLot, type Lots } from '../sequence/tour/tour.ts';
import { Weights } from '../sequence/tour/weights.ts';
import { type Lineup, runFaults } from './lineup.ts';
import { fewestRuns, mostRuns } from './run-counts.ts';
import type { Setting } from './setting.ts';

/** The colour runs of an order, before it is settled which skids go into each. */
export interface Outline {
  /** No valid row costs less. Infinity if none is valid. */
  bound: number;
  /** Runs that cost about as much, as lots whose nodes are kinds of colour. */
  draw(random: Random): Lots;
}

/** The transportation problem on colours, with each entered as often as it needs runs and no more often than it can fill one. */
export function* outlineOf({ lineup, nodeOf, classes: { network, itemsOf } }: Setting): Task<Outline> {
  const fewest = yield* fewestRuns(lineup, lineup.colour);
  const most = mostRuns(lineup, lineup.colour);
  const { network: colours, nodesOf } = project(network, 'colour');
  const kinds = nodesOf.map(([node]) =>
    node === network.depot ? -1 : lineup.colour.kindOf[nodeOf[itemsOf[node][0]]],
  );
  // A colour stands there as one skid for each run that it can fill, and its runs are those skids over the longest run, rounded up.
  const count = Int32Array.from(kinds, (kind) => (kind < 0 ? 1 : most[kind]));
  const limit = colours.colour.limit.slice();
  for (const [node, kind] of kinds.entries()) {
    if (kind >= 0 && fewest[kind] > 1) limit[colours.colour.kindOf[node]] = most[kind] / (fewest[kind] - 0.5);
  }
  const { cost, crowd, steps } = yield* solveTransport({
    ...colours,
    count,
    colour: { ...colours.colour, limit },
  });
  return {
    bound: crowd ? Infinity : roundUp(network, cost) + network.fixedCost,
    draw(random) {
      const { nodes, sizes } = tourFromSteps(new Pieces(new Weights(colours), random), steps);
      const first = network.depot < 0 ? 0 : 1;
      return { nodes: nodes.slice(first).map((node) => kinds[node]), sizes: sizes.slice(first) };
    },
  };
}

/** The same colour runs, with skids moved between those of one colour so that none is too short. */
export function evenOut(lineup: Lineup, nodes: Uint16Array): Uint16Array {
  const { kindOf } = lineup.colour;
  const canTurn = lineup.ring && lineup.frozen.length === 0;
  const change = canTurn ? nodes.findIndex((node) => kindOf[node] !== kindOf[nodes[nodes.length - 1]]) : 0;
  const turned = nodes.map((_, place) => nodes[(place + Math.max(0, change)) % nodes.length]);
  const runs: Lots = { nodes: [], sizes: [] };
  for (const node of turned) appendLot(runs, kindOf[node], 1);
  return fillRuns(lineup, runs, turned);
}

/**
 * Fills runs with a row's skids, each colour's in their order. A colour with a run of a wrong length is shared
 * out evenly if it has the skids for that, which costs nothing and would take single moves a long time.
 */
export function fillRuns(lineup: Lineup, runs: Lots, nodes: Uint16Array): Uint16Array {
  const { colour } = lineup;
  const skidsOf = Array.from({ length: colour.kinds }, (): number[] => []);
  for (const node of nodes.toReversed()) skidsOf[colour.kindOf[node]].push(node);
  const runsLeft = new Int32Array(colour.kinds);
  const isUneven = new Uint8Array(colour.kinds);
  for (const [run, kind] of runs.nodes.entries()) {
    runsLeft[kind]++;
    if (runFaults(colour, kind, runs.sizes[run]) > 0) isUneven[kind] = 1;
  }
  for (const [kind, { length }] of skidsOf.entries()) {
    if (runsLeft[kind] * colour.shortest[kind] > length) isUneven[kind] = 0;
  }
  const filled = new Uint16Array(nodes.length);
  let place = 0;
  for (const [run, kind] of runs.nodes.entries()) {
    const skids = skidsOf[kind];
    const size = isUneven[kind] ? Math.floor(skids.length / runsLeft[kind]--) : runs.sizes[run];
    filled.set(skids.splice(-size).reverse(), place);
    place += size;
  }
  return filled;
}
