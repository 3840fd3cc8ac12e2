import type { CompiledProblem, SequenceProblem } from '@paintloop/model';
import type { Task } from '../search/task.ts';
import { deal } from '../sequence/arrange/deal.ts';
import type { ItemLots } from '../sequence/arrange/reference.ts';
import { buildNetwork, type Classes } from '../sequence/network/build-network.ts';
import { appendLot, type Lots } from '../sequence/tour/tour.ts';
import { buildLineup, type LinedUp } from './build-lineup.ts';

/** A problem in both forms: as a lineup, and as the network that sees neither spacing nor shortest runs. */
export interface Setting extends LinedUp {
  problem: SequenceProblem;
  classes: Classes;
}

export function* prepare(problem: SequenceProblem, compiled: CompiledProblem): Task<Setting> {
  const classes = yield* buildNetwork(problem, compiled);
  return { problem, classes, ...(yield* buildLineup(problem, compiled)) };
}

export function toNodes({ lineup, nodeOf }: LinedUp, { nodes: items, sizes }: ItemLots): Uint16Array {
  const nodes = new Uint16Array(lineup.length - lineup.frozen.length);
  for (let lot = 0, start = 0; lot < items.length; start += sizes[lot++])
    nodes.fill(nodeOf[items[lot]], start, start + sizes[lot]);
  return nodes;
}

/** Fills a row with items, each node's in the order in which `reference` has them. */
export function toItems({ lineup, nodeOf }: LinedUp, nodes: Uint16Array, reference: ItemLots): ItemLots {
  const lots: Lots = { nodes: [], sizes: [] };
  for (const node of nodes) appendLot(lots, node, 1);
  return deal({ network: { size: lineup.count.length, depot: -1 }, nodeOf }, lots, reference);
}
