import { type Network, skidsPerKind, UNLIMITED } from '../network/network.ts';
import type { Step } from '../tour/from-steps.ts';

/** A set of nodes that every valid tour enters at least `visits` times. */
export interface Cut {
  nodes: number[];
  visits: number;
  /** So many more visits when the tour steps from the depot into the set, or from the set to the depot. */
  afterDepot?: number;
  beforeDepot?: number;
}

/** Each colour and each kind of category is entered, and once for every run that it needs. */
export function kindCuts(network: Network): Cut[] {
  return [network.colour, network.category].flatMap((aspect) => {
    const nodesOf: number[][] = Array.from({ length: aspect.kinds }, () => []);
    for (let node = 0; node < network.size; node++) nodesOf[aspect.kindOf[node]].push(node);
    const skids = skidsPerKind(network, aspect);
    return nodesOf
      .map((nodes, kind) => ({ nodes, visits: Math.max(1, Math.ceil(skids[kind] / aspect.limit[kind])) }))
      .filter(({ nodes, visits }) => {
        const saysMore = visits > 1 || aspect === network.colour;
        return saysMore && nodes.length > 1 && nodes.length < network.size;
      });
  });
}

/** A visit that continues a frozen run has less room, so its kind may need more visits. */
export function frozenRunCuts(network: Network): Cut[] {
  if (network.depot < 0) return [];
  return [network.colour, network.category].flatMap((aspect) => {
    const { kindOf, limit, headRun, tailRun, through } = aspect;
    const [head, tail] = [aspect.runIn[network.depot], aspect.runOut[network.depot]];
    const skids = skidsPerKind(network, aspect);
    return [...new Set([head, tail])].flatMap((kind): Cut[] => {
      if (kind === UNLIMITED) return [];
      const nodes = [...kindOf.keys()].filter((node) => kindOf[node] === kind);
      const runs = (frozen: number): number => Math.ceil((skids[kind] + frozen) / limit[kind]);
      const visits = runs(0);
      const cuts: Cut[] = [];
      if (kind === tail) cuts.push({ nodes, visits, afterDepot: runs(tailRun) - visits });
      if (kind === head) cuts.push({ nodes, visits, beforeDepot: runs(headRun) - visits });
      if (head !== tail) return cuts;
      // When a run passes through the depot, two visits share it.
      const more = (through ? runs(tailRun) + 1 : runs(headRun + tailRun)) - visits;
      return [...cuts, { nodes, visits: visits - more, afterDepot: more, beforeDepot: more }];
    });
  });
}

/** A ring crosses the border of any set at least twice; a little is allowed for rounding. */
const LEAST_CROSSINGS = 2 - 1e-3;

/**
 * Sets of nodes that the steps, which may be taken a fractional number of times, enter less than
 * once. Finds one whenever there is one: this is Stoer and Wagner's minimum cut, which keeps the
 * light cuts that it meets on the way.
 */
export function unvisitedSets(size: number, steps: readonly Step[]): Cut[] {
  const groups = Array.from({ length: size }, (_, node) => [node]);
  const links = groups.map(() => new Map<number, number>());
  const link = (a: number, b: number, times: number): void => {
    if (a === b) return;
    links[a].set(b, (links[a].get(b) ?? 0) + times);
    links[b].set(a, (links[b].get(a) ?? 0) + times);
  };
  for (const { from, to, times } of steps) link(from, to, times);

  const found = new Map<string, Cut>();
  const keep = (members: number[]): void => {
    const nodes = members.flatMap((group) => groups[group]).sort((a, b) => a - b);
    if (nodes.length < size) found.set(nodes.join(), { nodes, visits: 1 });
  };
  let alive = groups.map((_, group) => group);
  while (alive.length > 1) {
    const { order, attachment } = orderByAttachment(alive, links);
    const partStarts = order.flatMap((group, place) => (attachment[group] === 0 ? [place] : []));
    if (partStarts.length > 1) {
      for (const [part, start] of partStarts.entries()) keep(order.slice(start, partStarts[part + 1]));
      break;
    }
    const last = order.length - 1;
    if (attachment[order[last]] < LEAST_CROSSINGS) keep([order[last]]);
    // No light cut parts a group from the one before it when its attachment is heavy.
    for (let place = last; place > 0; place--) {
      const [group, into] = [order[place], order[place - 1]];
      if (place < last && attachment[group] < LEAST_CROSSINGS) continue;
      for (const [other, times] of links[group]) {
        links[other].delete(group);
        link(into, other, times);
      }
      groups[into].push(...groups[group].splice(0));
    }
    alive = alive.filter((group) => groups[group].length > 0);
  }
  return [...found.values()];
}

/** Each group in turn is the one most heavily linked to those before it. */
function orderByAttachment(
  alive: number[],
  links: Map<number, number>[],
): { order: number[]; attachment: Float64Array } {
  const attachment = new Float64Array(links.length);
  const placed = new Uint8Array(links.length);
  const order = [...alive];
  for (let place = 0; place < order.length; place++) {
    let heaviest = place;
    for (let other = place + 1; other < order.length; other++) {
      if (attachment[order[other]] > attachment[order[heaviest]]) heaviest = other;
    }
    const group = order[heaviest];
    order[heaviest] = order[place];
    order[place] = group;
    placed[group] = 1;
    for (const [other, times] of links[group]) if (!placed[other]) attachment[other] += times;
  }
  return { order, attachment };
}
