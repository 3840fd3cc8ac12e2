import { blockOf, type PaintedBlock, type SequenceProblem } from '@paintloop/model';
import type { Network } from '../network/network.ts';
import { appendLot, type Lots } from '../tour/tour.ts';
import type { ItemLots } from './reference.ts';

interface Nodes {
  network: Pick<Network, 'size' | 'depot'>;
  /** By item. */
  nodeOf: Int32Array;
}

/** Fills the lots of a tour with items, each node's in the order in which `reference` has them. */
export function deal({ network, nodeOf }: Nodes, tour: Lots, reference: ItemLots): ItemLots {
  // For each node, a linked list of the reference's lots.
  const first = new Int32Array(network.size);
  const next = new Int32Array(reference.nodes.length);
  for (let lot = next.length - 1; lot >= 0; lot--) {
    const node = nodeOf[reference.nodes[lot]];
    next[lot] = first[node];
    first[node] = lot;
  }
  const left = [...reference.sizes];
  const dealt: ItemLots = { nodes: [], sizes: [] };
  for (let place = 0; place < tour.nodes.length; place++) {
    const node = tour.nodes[place];
    for (let wanted = node === network.depot ? 0 : tour.sizes[place]; wanted > 0; ) {
      const lot = first[node];
      const skids = Math.min(wanted, left[lot]);
      appendLot(dealt, reference.nodes[lot], skids);
      wanted -= skids;
      left[lot] -= skids;
      if (left[lot] === 0) first[node] = next[lot];
    }
  }
  return dealt;
}

/** A ring with nothing frozen is turned to begin with the colour block that holds `firstItem`. */
export function toSequence(problem: SequenceProblem, lots: ItemLots, firstItem: number): PaintedBlock[] {
  const blocks = lots.nodes.map((item, lot) => blockOf(problem, item, lots.sizes[lot]));
  if (problem.line.topology === 'open' || problem.frozen.length > 0) return problem.frozen.concat(blocks);
  const place = lots.nodes.indexOf(firstItem);
  let start = place;
  while (start > place - blocks.length && blocks.at(start - 1)?.colour === blocks[place].colour) start--;
  return blocks.slice(start).concat(blocks.slice(0, start));
}
