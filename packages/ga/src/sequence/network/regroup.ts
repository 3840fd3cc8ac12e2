import type { RuleSubject } from '@paintloop/model';
import { type Aspect, type Network, UNLIMITED } from './network.ts';

/** The same aspect over other nodes, each of which behaves as the node that `like` names. */
export function regroup(aspect: Aspect, like: readonly number[]): Aspect {
  const pick = (values: Int32Array): Int32Array => Int32Array.from(like.map((node) => values[node]));
  return { ...aspect, kindOf: pick(aspect.kindOf), runIn: pick(aspect.runIn), runOut: pick(aspect.runOut) };
}

/** A network whose nodes stand for those of another. */
export interface Projection {
  network: Network;
  nodesOf: number[][];
}

/**
 * The relaxation that sees one subject alone: a node for each of its kinds, and none of the other
 * subject's rules. Whatever is impossible or costly there is so in the whole network.
 */
export function project(network: Network, subject: RuleSubject): Projection {
  const byKind = new Map<number, number[]>();
  for (let node = 0; node < network.size; node++) {
    const kind = network[subject].kindOf[node];
    const nodes = byKind.get(kind) ?? [];
    nodes.push(node);
    byKind.set(kind, nodes);
  }
  const nodesOf = [...byKind.values()];
  const size = nodesOf.length;
  const seen = regroup(
    network[subject],
    nodesOf.map((nodes) => nodes[0]),
  );
  const count = Int32Array.from(nodesOf, (nodes) =>
    nodes.reduce((sum, node) => sum + network.count[node], 0),
  );
  const aspects =
    subject === 'colour'
      ? { colour: seen, category: withoutRules(size) }
      : { colour: withoutRules(size), category: seen, cost: new Float64Array(1) };
  return { network: { ...network, size, count, ...aspects }, nodesOf };
}

export function withoutRules(size: number): Aspect {
  const runs = new Int32Array(size).fill(UNLIMITED);
  return {
    kinds: 1,
    kindOf: new Int32Array(size),
    faults: new Uint8Array(1),
    limit: Float64Array.of(Infinity),
    runIn: runs,
    runOut: runs,
    headRun: 0,
    tailRun: 0,
    through: false,
  };
}
