import { RULE_SUBJECTS } from '@paintloop/model';
import type { Task } from '../../search/task.ts';
import type { Network } from '../network/network.ts';
import { project } from '../network/regroup.ts';
import type { TourIncumbent } from '../tour-incumbent.ts';
import { TUNING } from '../tuning.ts';
import { reach } from './reach.ts';
import { solveTransport, type Transport } from './transport.ts';

/**
 * Tries every cheap proof, smallest first, and tells `incumbent` what they show.
 * @returns the whole network's transportation answer, unless the network is too large for one
 */
export function* relax(incumbent: TourIncumbent): Task<Transport | undefined> {
  const { network } = incumbent;
  for (const subject of RULE_SUBJECTS) {
    const part = project(network, subject).network;
    if (part.size < network.size) yield* bound(part, incumbent);
  }
  for (const reversed of [false, true]) {
    if ((yield* reach(network, 0, reversed)).length < network.size) incumbent.raiseBound(Infinity);
  }
  return yield* bound(network, incumbent);
}

function* bound(network: Network, incumbent: TourIncumbent): Task<Transport | undefined> {
  if (network.size > TUNING.transport.mostNodes) return undefined;
  const transport = yield* solveTransport(network);
  incumbent.raiseBound(transport.crowd ? Infinity : transport.cost);
  return transport;
}
