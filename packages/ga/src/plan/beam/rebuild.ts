import type { Task } from '../../search/task.ts';
import { type Instance, stepCost } from '../instance.ts';
import type { Layout } from '../layout.ts';
import type { Traits } from '../traits.ts';
import { TUNING } from '../tuning.ts';
import { NONE } from '../values.ts';
import { Beam, type Draft } from './draft.ts';
import type { Forecast } from './forecast.ts';
import { Gap } from './gap.ts';
import { Outlook } from './outlook.ts';
import { Painter } from './painter.ts';

/**
 * Fills the empty positions from `from` up to `to` with what a layout lacks, by beam search over the
 * visits to colours. The skids at the seams may break rules, so the layout must then be mended.
 * @param work about how much to do; a beam of one is run whatever it takes
 * @param forecast of this same gap
 */
export function* rebuild(
  instance: Instance,
  layout: Layout,
  from: number,
  to: number,
  traits: Traits,
  work: number,
  forecast?: Forecast,
): Task {
  const gap = new Gap(instance, layout, from, to);
  yield;
  if (gap.groups.count === 0) return;
  const search = new BeamSearch(gap, traits, forecast);
  let best = yield* search.run(1);
  const width = Math.min(search.mostWidth, Math.floor(work / search.work));
  if (width > 1) {
    const wider = yield* search.run(width);
    if (wider.outlook < best.outlook) best = wider;
  }
  yield* search.write(best);
}

class BeamSearch {
  readonly mostWidth: number;
  private readonly gap: Gap;
  private readonly painter: Painter;
  private readonly outlook: Outlook;
  private readonly root: Draft;
  /** Drafts are compared each time that they have all gone back this many skids. */
  private readonly stride: number;
  private readonly branches: number;

  constructor(gap: Gap, traits: Traits, forecast?: Forecast) {
    const { instance, groups, from, to } = gap;
    const { mostBytes, mostWidth, branches, narrowWork } = TUNING.beam;
    this.gap = gap;
    this.painter = new Painter(gap, traits);
    this.root = this.painter.root();
    this.outlook = new Outlook(gap, this.painter, traits, this.root, forecast);
    const { workPerDraft } = this.painter;
    const shortest = ((to - from) * workPerDraft * branches[0]) / narrowWork;
    this.stride = Math.max(
      1,
      Math.round(
        Math.max(shortest, (traits.stride * Math.min(this.root.skidsLeft, to - from)) / groups.items.length),
      ),
    );
    const steps = (to - from) / this.stride + instance.colours;
    this.branches = Math.min(
      branches[1],
      Math.max(branches[0], Math.floor(narrowWork / steps / workPerDraft)),
    );
    // Two beams hold up to twice their width, beside the drafts in hand.
    this.mostWidth = Math.min(mostWidth, Math.floor(mostBytes / 5 / this.root.bytes));
  }

  get work(): number {
    return this.painter.work;
  }

  *run(width: number): Task<Draft> {
    const { gap, painter, outlook, root } = this;
    const spare: Draft[] = [];
    // Those that have gone the whole stride, and those whose colour ran out on the way.
    const [arrived, halted] = [new Beam(width, spare), new Beam(width, spare)];
    const margin = TUNING.beam.haltedMargin * gap.instance.changeCost;
    const child = root.clone();
    let drafts = [root.clone()];
    let yieldAt = 0;
    while (drafts[0].position > gap.from) {
      const until = this.strideEnd(drafts[0].position);
      for (; drafts.length > 0; drafts = halted.take()) {
        for (const draft of drafts) {
          for (const colour of this.coloursAfter(draft)) {
            child.copy(draft);
            painter.paint(child, colour, until);
            child.outlook = child.position === gap.from ? outlook.atEnd(child) : outlook.of(child);
            if (child.position === until) arrived.offer(child);
            else if (until === gap.from || child.outlook < arrived.bar + margin) halted.offer(child);
          }
          spare.push(draft);
          if (painter.work < yieldAt) continue;
          yieldAt = painter.work + TUNING.beam.workPerYield;
          yield;
        }
      }
      drafts = arrived.take();
    }
    return drafts[0];
  }

  /** Paints a finished draft once more, into the layout. */
  *write({ trail }: Draft): Task {
    const colours: number[] = [];
    for (let step = trail; step; step = step.earlier) colours.push(step.colour);
    const draft = this.root.clone();
    this.painter.output = this.gap.layout;
    for (const [index, colour] of colours.reverse().entries()) {
      this.painter.paint(draft, colour, this.strideEnd(draft.position));
      if (index % 256 === 255) yield;
    }
  }

  private strideEnd(position: number): number {
    return position - 1 - ((position - 1 - this.gap.from) % this.stride);
  }

  /** The draft's own colour, and those to which it may change: the cheapest, if there are too many. */
  private coloursAfter(draft: Draft): number[] {
    const { instance } = this.gap;
    if (this.painter.isBound(draft)) return [draft.colour];
    const colours: number[] = [];
    // Ties go to another colour at each position.
    for (let turn = 0; turn < instance.colours; turn++) {
      const colour = (turn + draft.position) % instance.colours;
      if (colour !== draft.colour && this.painter.mayChange(draft, colour)) colours.push(colour);
    }
    if (colours.length >= this.branches) {
      if (draft.colour !== NONE)
        colours.sort((a, b) => stepCost(instance, a, draft.colour) - stepCost(instance, b, draft.colour));
      colours.length = this.branches - 1;
    }
    colours.push(draft.colour);
    return colours;
  }
}
