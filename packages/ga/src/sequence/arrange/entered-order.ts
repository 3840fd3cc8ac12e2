import type { Classes } from '../network/build-network.ts';
import { limitedAspects, stepFaults } from '../network/network.ts';
import { TUNING } from '../tuning.ts';
import type { ItemLots } from './reference.ts';

/**
 * Within each colour block, brings every item's skids together and puts the items as near to the
 * order of entry as the rules allow. No colour change moves, so the cost stays. It does not look at
 * runs, so it gives nothing where categories have run limits.
 */
export function inEnteredOrder(classes: Classes, lots: ItemLots): ItemLots | undefined {
  const { network, nodeOf } = classes;
  if (limitedAspects(network).includes(network.category)) return undefined;
  const { kindOf } = network.colour;
  const nodes = lots.nodes.map((item) => nodeOf[item]);
  const sorted: ItemLots = { nodes: [], sizes: [] };
  const skidsOf = new Int32Array(nodeOf.length);
  for (let start = 0, end = 0; start < nodes.length; start = end) {
    const items: number[] = [];
    let mayGather = true;
    for (; end < nodes.length && kindOf[nodes[end]] === kindOf[nodes[start]]; end++) {
      const item = lots.nodes[end];
      if (skidsOf[item] === 0) items.push(item);
      else mayGather &&= stepFaults(network, nodes[end], nodes[end]) === 0;
      skidsOf[item] += lots.sizes[end];
    }
    // A block that is the whole ring has no neighbours but itself.
    const edge = network.depot >= 0 || end - start < nodes.length;
    const before =
      start > 0 ? nodeOf[sorted.nodes[sorted.nodes.length - 1]] : orDepot(classes, nodes[nodes.length - 1]);
    const after = end < nodes.length ? nodes[end] : orDepot(classes, nodeOf[sorted.nodes[0] ?? 0]);
    items.sort((a, b) => a - b);
    const order = mayGather
      ? firstValidOrder(classes, items, edge ? before : -1, edge ? after : -1)
      : undefined;
    for (const item of order ?? []) {
      sorted.nodes.push(item);
      sorted.sizes.push(skidsOf[item]);
    }
    for (let lot = start; lot < end; lot++) {
      skidsOf[lots.nodes[lot]] = 0;
      if (order) continue;
      sorted.nodes.push(lots.nodes[lot]);
      sorted.sizes.push(lots.sizes[lot]);
    }
  }
  return sorted;
}

function orDepot({ network }: Classes, node: number): number {
  return network.depot >= 0 ? network.depot : node;
}

/** By backtracking, between the nodes `before` and `after`; -1 for both closes the items into a ring. */
function firstValidOrder(
  { network, nodeOf }: Classes,
  items: number[],
  before: number,
  after: number,
): number[] | undefined {
  const order: number[] = [];
  const isPlaced = items.map(() => false);
  let tries = TUNING.tidy.triesPerItem * items.length;

  function extend(from: number): boolean {
    if (order.length === items.length)
      return stepFaults(network, from, after < 0 ? nodeOf[order[0]] : after) === 0;
    // Items of one node are interchangeable, so where one has failed the others would.
    const failed: number[] = [];
    for (let index = isPlaced.indexOf(false); index < items.length && tries > 0; index++) {
      const node = nodeOf[items[index]];
      if (isPlaced[index] || failed.includes(node) || (from >= 0 && stepFaults(network, from, node) > 0))
        continue;
      tries--;
      isPlaced[index] = true;
      order.push(items[index]);
      if (extend(node)) return true;
      order.pop();
      isPlaced[index] = false;
      failed.push(node);
    }
    return false;
  }
  return items.length <= TUNING.tidy.largestBlock && extend(before) ? order : undefined;
}
