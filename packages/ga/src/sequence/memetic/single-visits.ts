import { fewestVisits, type Network, stepFaults } from '../network/network.ts';
import type { Lots } from '../tour/tour.ts';
import { TUNING } from '../tuning.ts';

/**
 * Looks briefly, by backtracking, for a tour that paints each colour in one block.
 * An everyday order has many, and with unit costs any of them is optimal. Colours are tried
 * in the order of entry, and failing that with those first that may follow the fewest others.
 */
export function singleVisitTour(network: Network): Lots | undefined {
  const { size, colour, depot } = network;
  if (size > TUNING.singleVisits.mostNodes) return undefined;
  const nodesOf: number[][] = [];
  for (let node = depot + 1; node < size; node++) {
    if (fewestVisits(network, node) > 1) return undefined;
    nodesOf[colour.kindOf[node]] ??= [];
    nodesOf[colour.kindOf[node]].push(node);
  }
  const bans = nodesOf.map((_, to) => {
    let banned = 0;
    for (let from = 0; from < nodesOf.length; from++) banned += colour.faults[from * colour.kinds + to];
    return banned;
  });
  const entered = bans.map((_, kind) => kind);
  const easiest = bans.indexOf(Math.min(...bans));
  const hardestFirst = [easiest].concat(
    entered.filter((kind) => kind !== easiest).sort((a, b) => bans[b] - bans[a]),
  );
  return backtrack(network, nodesOf, entered) ?? backtrack(network, nodesOf, hardestFirst);
}

function backtrack(network: Network, nodesOf: number[][], colours: number[]): Lots | undefined {
  const { count, depot, size } = network;
  const path = depot >= 0 ? [depot] : [];
  const visits = new Int32Array(size);
  let placings = TUNING.singleVisits.placingsPerNode * size;

  /** Makes `to` a possible next step, if need be with a spacer from a class of the present colour. */
  function approach(to: number): boolean {
    const last = path[path.length - 1];
    if (path.length === 0 || stepFaults(network, last, to) === 0) return true;
    for (const spacer of nodesOf[network.colour.kindOf[last]] ?? []) {
      if (visits[spacer] === 0 || visits[spacer] === count[spacer]) continue;
      if (stepFaults(network, last, spacer) + stepFaults(network, spacer, to) > 0) continue;
      visits[spacer]++;
      path.push(spacer);
      return true;
    }
    return false;
  }

  /** Places the `left` nodes that remain of one colour, and then the other colours. */
  function extend(nodes: number[], left: number): boolean {
    if (left === 0) {
      const open = colours.filter((kind) => visits[nodesOf[kind][0]] === 0);
      return open.length > 0
        ? open.some((kind) => extend(nodesOf[kind], nodesOf[kind].length))
        : approach(path[0]);
    }
    const { length } = path;
    for (let index = 0; index < nodes.length && placings > 0; index++) {
      const node = nodes[index];
      if (visits[node] > 0 || !approach(node)) continue;
      placings--;
      visits[node]++;
      path.push(node);
      if (extend(nodes, left - 1)) return true;
      for (const undone of path.splice(length)) visits[undone]--;
    }
    return false;
  }

  if (!extend([], 0)) return undefined;
  const sizes = path.map((node, lot) =>
    node !== depot && path.indexOf(node) === lot ? count[node] - visits[node] + 1 : 1,
  );
  return { nodes: path, sizes };
}
