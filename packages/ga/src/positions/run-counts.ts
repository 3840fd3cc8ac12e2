import { RULE_SUBJECTS, type RuleSubject } from '@paintloop/model';
import { byRows, type Task } from '../search/task.ts';
import { solveTransport } from '../sequence/bounds/transport.ts';
import type { Classes } from '../sequence/network/build-network.ts';
import { roundUp } from '../sequence/network/network.ts';
import { project } from '../sequence/network/regroup.ts';
import type { LinedUp } from './build-lineup.ts';
import type { Lineup, Side } from './lineup.ts';

/** By kind, the skids that are not frozen. */
export function freeSkids({ count }: Lineup, { kinds, kindOf }: Side): Int32Array {
  const skids = new Int32Array(kinds);
  for (let node = 0; node < count.length; node++) skids[kindOf[node]] += count[node];
  return skids;
}

/** The most counted skids that so many places in a row can take. */
export function roomIn(places: number, limit: number, window: number): number {
  return Math.floor(places / window) * limit + Math.min(limit, places % window);
}

/**
 * The fewest runs into which the free skids of each kind can go. A run takes `limit` counted skids
 * for nothing, and as many again for every `window - limit` others that it has to put between them.
 */
function* fewestRuns(lineup: Lineup, side: Side): Task<Int32Array> {
  const { count, spacings } = lineup;
  const skids = freeSkids(lineup, side);
  const fewest = skids.map((own, kind) => Math.ceil(own / side.longest[kind]));
  const counted = new Int32Array(side.kinds);
  yield* byRows(spacings.length, (rule) => {
    const { isCounted, limit, window } = spacings[rule];
    counted.fill(0);
    for (let node = 0; node < count.length; node++)
      counted[side.kindOf[node]] += isCounted[node] * count[node];
    for (let kind = 0; kind < side.kinds; kind++) {
      const gaps = Math.floor((skids[kind] - counted[kind]) / (window - limit));
      const whenLongest = Math.ceil(counted[kind] / roomIn(side.longest[kind], limit, window));
      fewest[kind] = Math.max(fewest[kind], Math.ceil(counted[kind] / limit) - gaps, whenLongest);
    }
  });
  return fewest;
}

/** A kind that needs more runs than its own skids can fill, or than the others can part. */
interface TooManyRuns {
  subject: RuleSubject;
  kind: number;
  fewest: number;
  most: number;
  lacks: 'skids' | 'partings';
}

export function* findTooManyRuns(lineup: Lineup): Task<TooManyRuns | undefined> {
  const { ring, frozen } = lineup;
  for (const subject of RULE_SUBJECTS) {
    const side = lineup[subject];
    const fewest = yield* fewestRuns(lineup, side);
    // A run that goes on from fixed skids, or into them, may have any number of free ones.
    const [first, last] = [frozen[0], frozen.at(-1)];
    const joined = [last === undefined ? side.aheadKind : side.kindOf[last], ring ? side.kindOf[first] : -1];
    const most = freeSkids(lineup, side).map((skids, kind) => {
      const joins = Math.min(skids, joined.filter((other) => other === kind).length);
      return joins + Math.floor((skids - joins) / side.shortest[kind]);
    });
    const all = most.reduce((sum, runs) => sum + runs, 0);
    for (let kind = 0; kind < side.kinds; kind++) {
      const parted = Math.max(1, all - most[kind] + (ring && frozen.length === 0 ? 0 : 1));
      const found = { subject, kind, fewest: fewest[kind] };
      if (fewest[kind] > most[kind]) return { ...found, most: most[kind], lacks: 'skids' };
      if (fewest[kind] > parted) return { ...found, most: parted, lacks: 'partings' };
    }
  }
  return undefined;
}

/**
 * The transportation problem on colours, with each entered as often as it needs runs.
 * @returns a cost that no valid row is below, Infinity if none is valid
 */
export function* runsBound({ lineup, nodeOf }: LinedUp, { network, itemsOf }: Classes): Task<number> {
  const fewest = yield* fewestRuns(lineup, lineup.colour);
  const { network: colours, nodesOf } = project(network, 'colour');
  const limit = colours.colour.limit.slice();
  for (const [node, [member]] of nodesOf.entries()) {
    if (member === network.depot) continue;
    const runs = fewest[lineup.colour.kindOf[nodeOf[itemsOf[member][0]]]];
    // The network counts runs as skids over the longest run, rounded up.
    if (runs > 1) limit[colours.colour.kindOf[node]] = colours.count[node] / (runs - 0.5);
  }
  const { cost, crowd } = yield* solveTransport({ ...colours, colour: { ...colours.colour, limit } });
  return crowd ? Infinity : roundUp(network, cost) + network.fixedCost;
}
