import { type Block, isPainted, type PaintedBlock } from '@paintloop/model';
import type { Classes } from '../network/build-network.ts';
import { stepCost, stepFaults } from '../network/network.ts';
import { appendLot, type Lots } from '../tour/tour.ts';
import { TUNING } from '../tuning.ts';

/** The skids that are not frozen, in order: `nodes` holds items. */
export type ItemLots = Lots;

/** What a solve begins with. */
export interface Given {
  /** The sequence to be returned as it is unless a better one is found. */
  lots: ItemLots;
  /** The arrangement to keep to where that costs nothing. */
  reference: ItemLots;
  /** Whether both are a planner's earlier sequence. Otherwise they follow the order of entry. */
  isFromPlanner: boolean;
}

export function givenOf(
  classes: Classes,
  frozen: readonly PaintedBlock[],
  startFrom?: readonly Block[],
): Given {
  if (!startFrom?.length)
    return { lots: asEntered(classes), reference: byColour(classes), isFromPlanner: false };
  const lots = fitted(classes, frozen, startFrom);
  return { lots, reference: lots, isFromPlanner: true };
}

export function asEntered({ free }: Classes): ItemLots {
  const lots: ItemLots = { nodes: [], sizes: [] };
  for (let item = 0; item < free.length; item++) if (free[item] > 0) appendLot(lots, item, free[item]);
  return lots;
}

/** As entered, but with each colour's items brought up to its first. */
export function byColour({ free, nodeOf, network }: Classes): ItemLots {
  const itemsOf: number[][] = Array.from({ length: network.colour.kinds }, () => []);
  for (let item = 0; item < free.length; item++) {
    if (free[item] > 0) itemsOf[network.colour.kindOf[nodeOf[item]]].push(item);
  }
  const nodes = itemsOf.flat();
  return { nodes, sizes: nodes.map((item) => free[item]) };
}

/**
 * An earlier sequence made to fit today's quantities. Frozen skids come off its start and surplus
 * ones off its end, extra skids join their item's last lot, and new items go where they cost least.
 */
function fitted(classes: Classes, frozen: readonly PaintedBlock[], earlier: readonly Block[]): ItemLots {
  const toSkip = classes.free.map(() => 0);
  for (const { item, skids } of frozen) toSkip[item] += skids;
  const left = [...classes.free];
  const lots: ItemLots = { nodes: [], sizes: [] };
  for (const { item, skids } of earlier.filter(isPainted)) {
    if (!(item in left)) continue;
    const skipped = Math.min(skids, toSkip[item]);
    const kept = Math.min(skids - skipped, left[item]);
    toSkip[item] -= skipped;
    left[item] -= kept;
    if (kept > 0) appendLot(lots, item, kept);
  }
  for (let lot = lots.nodes.length - 1; lot >= 0; lot--) {
    lots.sizes[lot] += left[lots.nodes[lot]];
    left[lots.nodes[lot]] = 0;
  }
  let weighed = 0;
  for (const [item, skids] of left.entries()) {
    if (skids === 0) continue;
    weighed += lots.nodes.length;
    const place =
      weighed < TUNING.tidy.placesWeighed ? cheapestPlace(classes, lots.nodes, item) : lots.nodes.length;
    lots.nodes.splice(place, 0, item);
    lots.sizes.splice(place, 0, skids);
  }
  return lots;
}

/** Among equal places the last, where the fewest skids have to move back. */
function cheapestPlace({ network, nodeOf }: Classes, items: readonly number[], item: number): number {
  if (items.length === 0) return 0;
  const weigh = (from: number, to: number): number =>
    stepCost(network, from, to) + stepFaults(network, from, to) * (4 * network.dearest + 1);
  const nodeAt = (place: number): number => {
    const isOutside = place < 0 || place === items.length;
    return isOutside && network.depot >= 0
      ? network.depot
      : nodeOf[items[(place + items.length) % items.length]];
  };
  let cheapest = 0;
  let least = Infinity;
  for (let place = 0; place <= items.length; place++) {
    const [from, to] = [nodeAt(place - 1), nodeAt(place)];
    const added = weigh(from, nodeOf[item]) + weigh(nodeOf[item], to) - weigh(from, to);
    if (added > least) continue;
    cheapest = place;
    least = added;
  }
  return cheapest;
}

/** The same skids as lots of the network's nodes, with its depot. */
export function toNodeLots({ network, nodeOf }: Classes, { nodes: items, sizes }: ItemLots): Lots {
  const lots: Lots = { nodes: [], sizes: [] };
  if (network.depot >= 0) appendLot(lots, network.depot, 1);
  for (let lot = 0; lot < items.length; lot++) appendLot(lots, nodeOf[items[lot]], sizes[lot]);
  return lots;
}
