import type { Random } from '../../search/random.ts';
import { RingJoiner } from './join-rings.ts';
import type { Pieces } from './pieces.ts';
import type { Lots, Tour } from './tour.ts';

/** A step and how often it is taken. */
export interface Step {
  from: number;
  to: number;
  times: number;
}

/**
 * Closed walks that between them take every step, one walk for each connected part (Hierholzer).
 * Each vertex must be left as often as it is entered. With `random`, steps are taken in a mixed order.
 */
export function closedWalks(steps: readonly Step[], random?: Random): number[][] {
  const exits = new Map<number, number[]>();
  for (const { from, to, times } of steps) {
    const targets = exits.get(from) ?? [];
    for (let time = 0; time < times; time++) targets.push(to);
    exits.set(from, targets);
  }
  if (random) for (const targets of exits.values()) random.shuffle(targets);
  const walks: number[][] = [];
  for (const [start, targets] of exits) {
    if (targets.length === 0) continue;
    const walk: number[] = [];
    const path = [start];
    while (path.length > 0) {
      const vertex = path[path.length - 1];
      const to = exits.get(vertex)?.pop();
      if (to !== undefined) path.push(to);
      else {
        walk.push(vertex);
        path.pop();
      }
    }
    walks.push(walk.reverse().slice(1));
  }
  return walks;
}

/** A tour that takes these steps between nodes, but for the few changes that make it one ring. */
export function tourFromSteps(pieces: Pieces, steps: readonly Step[]): Tour {
  const moves = steps.filter(({ from, to }) => from !== to);
  // Where runs are limited, repeating one step many times over tends to make a long run.
  const walks = closedWalks(moves, pieces.weights.meters.length > 0 ? pieces.random : undefined);
  const skids = Array.from(pieces.weights.network.count);
  const visits = skids.map(() => 0);
  for (const walk of walks) for (const node of walk) visits[node]++;
  for (let node = 0; node < visits.length; node++) {
    if (visits[node] > 0) continue;
    visits[node] = 1;
    walks.push([node]);
  }
  const rings = walks.map((nodes) => ({
    nodes,
    sizes: nodes.map((node) => {
      const share = Math.ceil(skids[node] / visits[node]--);
      skids[node] -= share;
      return share;
    }),
  }));
  return tourFromRings(pieces, rings);
}

/** Joins rings that between them hold every skid. */
export function tourFromRings(pieces: Pieces, rings: readonly Lots[]): Tour {
  pieces.load({ nodes: rings.flatMap(({ nodes }) => nodes), sizes: rings.flatMap(({ sizes }) => sizes) });
  const next = new Int32Array(pieces.count);
  let piece = 0;
  for (const { sizes } of rings) {
    const first = piece;
    for (let skids = sizes.reduce((sum, size) => sum + size); skids > 0; piece++) {
      skids -= pieces.size[piece];
      next[piece] = skids > 0 ? piece + 1 : first;
    }
  }
  new RingJoiner(pieces).join(next, []);
  pieces.follow(next);
  return pieces.toTour();
}
