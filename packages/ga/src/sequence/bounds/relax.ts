import { RULE_SUBJECTS } from '@paintloop/model';
import type { Task } from '../../search/task.ts';
import type { Network } from '../network/network.ts';
import { project } from '../network/regroup.ts';
import type { Standing } from '../standing.ts';
import { reach } from './reach.ts';
import { LARGEST_TRANSPORT, solveTransport, type Transport } from './transport.ts';

/**
 * Tries every cheap proof, smallest first, and tells `standing` what they show.
 * @returns the whole network's transportation answer, unless the network is too large for one
 */
export function* relax(standing: Standing): Task<Transport | undefined> {
  const { network } = standing;
  for (const subject of RULE_SUBJECTS) {
    const part = project(network, subject).network;
    if (part.size < network.size) yield* bound(part, standing);
  }
  for (const reversed of [false, true]) {
    if ((yield* reach(network, 0, reversed)).length < network.size) standing.raiseBound(Infinity);
  }
  return yield* bound(network, standing);
}

function* bound(network: Network, standing: Standing): Task<Transport | undefined> {
  if (network.size > LARGEST_TRANSPORT) return undefined;
  const transport = yield* solveTransport(network);
  standing.raiseBound(transport.crowd ? Infinity : transport.cost);
  return transport;
}
