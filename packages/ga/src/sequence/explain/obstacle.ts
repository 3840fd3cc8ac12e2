import { RULE_SUBJECTS } from '@paintloop/model';
import type { Task } from '../../search/task.ts';
import { reach } from '../bounds/reach.ts';
import { solveTransport } from '../bounds/transport.ts';
import { fewestVisits, longestLot, type Network, stepFaults } from '../network/network.ts';
import { type Projection, project } from '../network/regroup.ts';
import { TUNING } from '../tuning.ts';

/** Nothing outside `nodes` may come before them, or after them. */
export interface DeadEnd {
  kind: 'deadEnd';
  nodes: number[];
  side: 'before' | 'after';
}

/** `nodes` need more skids between them than there are of `spacers`. */
export interface TooFewSpacers {
  kind: 'tooFewSpacers';
  nodes: number[];
  spacers: number[];
  needed: number;
  available: number;
  /** When the nodes are one class that has to be parted from itself: the most of it in a row. */
  longest: number | undefined;
}

export type Obstacle = DeadEnd | TooFewSpacers;

/** The simplest reason why a network has no valid tour, if it has one that can be put in a sentence. */
export function* findObstacle(network: Network): Task<Obstacle | undefined> {
  const whole = { network, nodesOf: Array.from(network.count, (_, node) => [node]) };
  for (const view of [...RULE_SUBJECTS.map((subject) => project(network, subject)), whole]) {
    const obstacle = (yield* findDeadEnd(view)) ?? (yield* findTooFewSpacers(view));
    if (obstacle) return obstacle;
  }
  return undefined;
}

function* findDeadEnd({ network, nodesOf }: Projection): Task<DeadEnd | undefined> {
  const found: DeadEnd[] = [];
  for (const side of ['before', 'after'] as const) {
    for (let start = 0; start < Math.min(TUNING.conflict.deadEndStarts, network.size); start++) {
      const closed = yield* reach(network, start, side === 'before');
      if (closed.length === network.size) continue;
      const others = nodesOf.filter((_, node) => !closed.includes(node));
      found.push(
        { kind: 'deadEnd', side, nodes: closed.flatMap((node) => nodesOf[node]) },
        { kind: 'deadEnd', side: side === 'before' ? 'after' : 'before', nodes: others.flat() },
      );
    }
  }
  // Of two ways to say the same, a planner thinks of what may come before. The depot is clear only alone.
  const rank = ({ nodes, side }: DeadEnd): number => {
    if (nodes.includes(network.depot)) return nodes.length === 1 ? 0 : Number.MAX_SAFE_INTEGER;
    return nodes.length + (side === 'after' ? 0.5 : 0);
  };
  return found.sort((a, b) => rank(a) - rank(b))[0];
}

function* findTooFewSpacers({ network, nodesOf }: Projection): Task<TooFewSpacers | undefined> {
  if (network.size > TUNING.transport.mostNodes) return undefined;
  const found: TooFewSpacers[] = [];
  for (const reversed of [true, false]) {
    const { crowd } = yield* solveTransport(network, reversed);
    if (!crowd) return undefined;
    const mayMeet = (node: number, other: number): boolean =>
      node !== other &&
      (reversed ? stepFaults(network, other, node) : stepFaults(network, node, other)) === 0;
    const neighbours = [...nodesOf.keys()].filter((other) => crowd.some((node) => mayMeet(node, other)));
    const needy = crowd.filter((node) => !neighbours.includes(node));
    const spacers = neighbours.filter((node) => !crowd.includes(node) && node !== network.depot);
    // The end of the line, or the frozen skids, can part them once.
    const partedByDepot = neighbours.includes(network.depot) && !crowd.includes(network.depot);
    const parted = needy.filter((node) => node !== network.depot);
    found.push({
      kind: 'tooFewSpacers',
      nodes: needy.flatMap((node) => nodesOf[node]),
      spacers: spacers.flatMap((node) => nodesOf[node]),
      needed: needy.reduce((sum, node) => sum + fewestVisits(network, node), partedByDepot ? -1 : 0),
      available: spacers.reduce((sum, node) => sum + network.count[node], 0),
      longest:
        parted.length === 1 && fewestVisits(network, parted[0]) > 1
          ? longestLot(network, parted[0])
          : undefined,
    });
  }
  const rank = ({ nodes }: TooFewSpacers): number => nodes.length + (nodes.includes(network.depot) ? 1.5 : 0);
  return found.sort((a, b) => rank(a) - rank(b))[0];
}
