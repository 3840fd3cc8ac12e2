import { RULE_SUBJECTS, type RuleSubject } from '@paintloop/model';
import { roomIn } from '../search/room-in.ts';
import { byRows, type Task } from '../search/task.ts';
import { skidsPerKind } from '../sequence/network/network.ts';
import type { Lineup, Side } from './lineup.ts';

/**
 * The fewest runs into which the free skids of each kind can go. A run takes `limit` counted skids
 * for nothing, and as many again for every `window - limit` others that it has to put between them.
 */
export function* fewestRuns(lineup: Lineup, side: Side): Task<Int32Array> {
  const { count, spacings } = lineup;
  const skids = skidsPerKind(lineup, side);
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

/** The most runs that the free skids of each kind can fill. One that goes on from fixed skids, or into them, needs just one. */
export function mostRuns(lineup: Lineup, side: Side): Int32Array {
  const { ring, frozen } = lineup;
  const [first, last] = [frozen[0], frozen.at(-1)];
  const joined = [last === undefined ? side.aheadKind : side.kindOf[last], ring ? side.kindOf[first] : -1];
  return skidsPerKind(lineup, side).map((skids, kind) => {
    const joins = Math.min(skids, joined.filter((other) => other === kind).length);
    return joins + Math.floor((skids - joins) / side.shortest[kind]);
  });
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
    const most = mostRuns(lineup, side);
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
