import { firstAbove } from '../first-above.ts';
import { type Groups, groupsOf } from '../groups.ts';
import type { Instance } from '../instance.ts';
import { type Layout, shortOf } from '../layout.ts';
import type { ShortestRuns } from '../shortest-runs.ts';
import { mayFollow, NONE, UNKNOWN } from '../values.ts';
import { shareOut } from './share-out.ts';

/** What `minRun` asks of the colours, or of the categories, in a gap. */
export interface Minima {
  least: Float64Array;
  /** Per value: its parts if all of them lie in the gap, so that one short run may take them; otherwise 0. */
  whole: Float64Array;
}

/** A stretch of a plan that is to be built again: what must go into it, and what stands around it. */
export class Gap {
  readonly instance: Instance;
  readonly layout: Layout;
  readonly from: number;
  readonly to: number;
  /** Per item: the parts to paint here, and the first position at which it is not to be painted. */
  readonly demand: Int32Array;
  readonly deadline: Int32Array;
  readonly groups: Groups;
  /** Per colour: the only other colour that it may follow, or NONE. */
  readonly leader: Int32Array;
  /** The colour of the last painted skid ahead of the gap, and the position that its primer reaches. */
  readonly colourAhead: number;
  readonly primedAt: number;
  readonly colourMinima: Minima | undefined;
  readonly categoryMinima: Minima | undefined;
  /** Per category: its skids in the lap ahead of the gap, and the parts from each of them on. */
  private readonly held: { positions: Int32Array; parts: number[] }[];

  constructor(instance: Instance, layout: Layout, from: number, to: number) {
    const { demand, deadline } = shareOut(
      instance,
      shortOf(instance, layout).map((parts, item) => Math.min(parts, instance.demand[item])),
      from,
      to,
    );
    const { lap, opening, lineEnd, colourOf, primerSkids } = instance;
    this.instance = instance;
    this.layout = layout;
    this.from = from;
    this.to = to;
    this.demand = demand;
    this.deadline = deadline;
    this.groups = groupsOf(instance, demand, deadline);
    this.leader = leadersOf(instance);
    this.colourMinima = this.minimaOf(instance.shortestColourRuns);
    this.categoryMinima = this.minimaOf(instance.shortestCategoryRuns);
    let last = from - 1;
    while (last >= opening && layout.item[last] === NONE) last--;
    this.colourAhead = last < opening ? lineEnd.colour : colourOf[layout.item[last]];
    this.primedAt = primerSkids + (last < opening ? lineEnd.paintedUntil : last + 1);
    const positions = Array.from({ length: instance.categories }, (): number[] => []);
    for (let position = from - lap; position < from; position++)
      positions[this.categoryAt(position)]?.push(position);
    this.held = positions.map((list) => {
      const parts = [...list.map((position) => this.loadAt(position)), 0];
      for (let index = list.length - 1; index >= 0; index--) parts[index] += parts[index + 1];
      return { positions: Int32Array.from(list), parts };
    });
  }

  /** For a position outside the gap, and no more than a lap ahead of it. */
  categoryAt(position: number): number {
    const { lap, opening, length, lineEnd, categoryOf } = this.instance;
    if (position < opening) return lineEnd.lapCategory[position - opening + lap];
    if (position >= length) return UNKNOWN;
    return this.layout.item[position] === NONE ? NONE : categoryOf[this.layout.item[position]];
  }

  loadAt(position: number): number {
    const { lap, opening, lineEnd } = this.instance;
    return position < opening ? lineEnd.lapLoad[position - opening + lap] : this.layout.load[position];
  }

  /** The fixtures of a category that skids ahead of the gap still hold when `position` is loaded. */
  heldAt(category: number, position: number): number {
    const { positions, parts } = this.held[category];
    return parts[firstAbove(positions, positions.length, position - this.instance.lap)];
  }

  private minimaOf(rule: ShortestRuns | undefined): Minima | undefined {
    if (!rule) return undefined;
    const whole = new Float64Array(rule.least.length);
    for (const [item, parts] of this.demand.entries()) whole[rule.ofItem[item]] += parts;
    for (const item of this.layout.item) if (item !== NONE) whole[rule.ofItem[item]] = 0;
    return { least: rule.least, whole };
  }
}

function leadersOf({ colours, compiled }: Instance): Int32Array {
  const leaders = new Int32Array(colours).fill(NONE);
  for (let colour = 0; colour < colours && colours > 2; colour++) {
    const found: number[] = [];
    for (let other = 0; other < colours && found.length < 2; other++) {
      if (other !== colour && mayFollow(compiled.colour, other, colour)) found.push(other);
    }
    if (found.length === 1) leaders[colour] = found[0];
  }
  return leaders;
}
