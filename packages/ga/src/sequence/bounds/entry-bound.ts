import { type Network, skidsPerKind } from '../network/network.ts';

/**
 * Every colour must be entered once for each run that it needs, at no less than its cheapest way
 * in, and likewise left. With unit costs on a ring this is the paper's bound, the number of colours.
 */
export function entryBound(network: Network): number {
  const { kinds, faults, limit } = network.colour;
  const skids = skidsPerKind(network, network.colour);
  let entering = 0;
  let leaving = 0;
  for (let kind = 0; kind < kinds; kind++) {
    let cheapestIn = Infinity;
    let cheapestOut = Infinity;
    for (let other = 0; other < kinds; other++) {
      if (other === kind || skids[other] === 0) continue;
      const into = other * kinds + kind;
      const outOf = kind * kinds + other;
      if (faults[into] === 0) cheapestIn = Math.min(cheapestIn, network.cost[into]);
      if (faults[outOf] === 0) cheapestOut = Math.min(cheapestOut, network.cost[outOf]);
    }
    const visits = Math.max(Math.sign(skids[kind]), Math.ceil(skids[kind] / limit[kind]));
    if (cheapestIn < Infinity) entering += visits * cheapestIn;
    if (cheapestOut < Infinity) leaving += visits * cheapestOut;
  }
  return Math.max(entering, leaving);
}
