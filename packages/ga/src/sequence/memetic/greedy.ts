import type { Random } from '../../search/random.ts';
import type { Task } from '../../search/task.ts';
import { type Aspect, type Network, skidsPerKind, UNLIMITED } from '../network/network.ts';
import { appendLot, type Lots, type Tour } from '../tour/tour.ts';
import type { Weights } from '../tour/weights.ts';
import { TUNING } from '../tuning.ts';

/** One aspect while a tour is being built: the present run, and the kinds that need others between them. */
class Partings {
  private readonly aspect: Aspect;
  private readonly left: Int32Array;
  /** The longest run of each kind, counting a kind that may not follow itself. */
  private readonly longest: number[];
  private readonly spaced: number[];
  private runKind = UNLIMITED;
  private runLength = 0;
  /** The kind that has the fewest other skids to spare, and how many those are. */
  tightest = -1;
  spare = Infinity;

  constructor(network: Network, aspect: Aspect) {
    this.aspect = aspect;
    this.left = skidsPerKind(network, aspect);
    this.longest = Array.from(aspect.limit, (limit, kind) =>
      aspect.faults[kind * (aspect.kinds + 1)] ? 1 : limit,
    );
    this.spaced = this.longest.flatMap((longest, kind) => (longest === Infinity ? [] : [kind]));
  }

  runsLeft(node: number): number {
    const kind = this.aspect.kindOf[node];
    return Math.ceil(this.left[kind] / this.longest[kind]);
  }

  runsNeeded(): number {
    return this.spaced.reduce((sum, kind) => sum + Math.ceil(this.left[kind] / this.longest[kind]), 0);
  }

  /** How many skids of the node may come next. */
  room(node: number): number {
    const kind = this.aspect.kindOf[node];
    return this.longest[kind] - (kind === this.runKind ? this.runLength : 0);
  }

  /** How many skids of the node can go before too few are left to part the tightest kind. */
  share(node: number): number {
    return this.aspect.kindOf[node] === this.tightest ? Infinity : this.spare + 1;
  }

  place(node: number, skids: number, isDepot: boolean, skidsLeft: number): void {
    const { runOut, tailRun, kindOf } = this.aspect;
    this.runLength = isDepot ? tailRun : skids + (runOut[node] === this.runKind ? this.runLength : 0);
    this.runKind = runOut[node];
    this.left[kindOf[node]] -= skids;
    // No kind can run short of partings until half of the spare skids have gone.
    this.spare -= 2 * skids;
    if (this.spare > 0 && this.spare !== Infinity) return;
    this.spare = Infinity;
    for (const kind of this.spaced) {
      const spare = skidsLeft - this.left[kind] - Math.ceil(this.left[kind] / this.longest[kind]);
      if (this.left[kind] === 0 || spare >= this.spare) continue;
      this.spare = spare;
      this.tightest = kind;
    }
  }
}

/**
 * Builds a tour by always taking the lightest step, and as many skids as the run limits allow.
 * Ties go to the kind with the most runs still to place. With `random`, some steps are overlooked.
 */
export function* greedyTour(weights: Weights, random?: Random): Task<Tour> {
  const { network } = weights;
  const colour = new Partings(network, network.colour);
  const category = new Partings(network, network.category);
  const left = Array.from(network.count);
  const open = left.map((_, node) => node);
  if (random) random.shuffle(open);
  const ofColour: number[][] = Array.from({ length: network.colour.kinds }, () => []);
  for (const node of open) ofColour[network.colour.kindOf[node]].push(node);
  const choices = network.size + TUNING.greedy.runEffort * (colour.runsNeeded() + category.runsNeeded());
  const sample = Math.max(TUNING.greedy.leastSample, Math.ceil(TUNING.greedy.stepsWeighed / choices));
  const lots: Lots = { nodes: [], sizes: [] };
  let skidsLeft = left.reduce((sum, skids) => sum + skids);
  let node = network.depot >= 0 ? network.depot : open[0];
  let best = -1;
  let lightest = Infinity;
  let mostRuns = 0;

  function consider(candidates: number[]): void {
    const length = Math.min(candidates.length, sample);
    const offset = length < candidates.length ? (lots.nodes.length * length) % candidates.length : 0;
    for (let index = 0; index < length; index++) {
      const to = candidates[(offset + index) % candidates.length];
      let weight = weights.of(node, to);
      if (weight > lightest) continue;
      if (colour.room(to) <= 0 || category.room(to) <= 0) weight += weights.penalty;
      if (colour.share(to) <= 1 || category.share(to) <= 1) weight += weights.penalty / 2;
      const runs = colour.runsLeft(to) + category.runsLeft(to);
      if (weight > lightest || (weight === lightest && runs <= mostRuns)) continue;
      if (
        random &&
        best >= 0 &&
        weight > lightest - weights.penalty / 4 &&
        random.below(TUNING.greedy.overlooksOneIn) === 0
      )
        continue;
      best = to;
      lightest = weight;
      mostRuns = runs;
    }
    weights.work += length;
  }

  for (;;) {
    const room = Math.min(colour.room(node), category.room(node), colour.share(node), category.share(node));
    const skids = Math.max(1, Math.min(left[node], room));
    const sameColour = ofColour[network.colour.kindOf[node]];
    appendLot(lots, node, skids);
    left[node] -= skids;
    skidsLeft -= skids;
    if (skidsLeft === 0) return weights.score(lots);
    if (left[node] === 0) for (const nodes of [open, sameColour]) nodes.splice(nodes.indexOf(node), 1);
    colour.place(node, skids, node === network.depot, skidsLeft);
    category.place(node, skids, node === network.depot, skidsLeft);
    best = -1;
    lightest = Infinity;
    if (open.length > sample) consider(sameColour);
    consider(open);
    node = best;
    if (skidsLeft % 16 === 0 || open.length > 500) yield;
  }
}
