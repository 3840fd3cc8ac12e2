import type { Decoder } from './decoder.ts';
import { NONE } from './instance.ts';
import type { LoaderMark } from './loader.ts';
import { Lots } from './lots.ts';
import type { Score } from './score.ts';

/** The most lots after a window that are decoded with it, to see what it does to them. */
const LONGEST_TAIL = 150;

/**
 * Some consecutive lots of a plan, set up so that judging a change to them costs little more than
 * they do. The rest of the plan moves with the window's end. It holds until another plan is decoded.
 */
export class Window {
  readonly decoder: Decoder;
  /** Its own lots, and those parts that the plan is short of elsewhere. */
  readonly lots: Lots;
  /** The line as the lots before the window leave it. */
  readonly origin: LoaderMark;
  /** How far the window may reach before something later is late. */
  readonly reach: number;
  /** The lap that follows. */
  private readonly tail = new Lots();
  /** The lots and stretches decoded so far. */
  work = 0;
  private readonly head = new Lots();
  private readonly rest = new Lots();
  private readonly tailEnd: number;
  private readonly horizon: number;

  /** `plan` is decoded and settled. */
  constructor(decoder: Decoder, plan: Lots, from: number, to: number) {
    const { loader, instance } = decoder;
    const end = plan.end[to - 1];
    const unseenFrom = Math.min(plan.count, to + LONGEST_TAIL, plan.lotAt(end + instance.lap) + 1);
    this.decoder = decoder;
    this.lots = new Lots().append(plan, from, to);
    let slack = instance.length;
    let adopted = 0;
    for (let lot = 0; lot < plan.count; lot++) {
      if (lot >= from && lot < to) continue;
      const item = plan.item[lot];
      let parts = plan.parts[lot];
      const short = item === NONE ? 0 : parts - plan.painted[lot];
      if (short > 0 && instance.deadline[item] > plan.start[from] && adopted++ < to - from) {
        this.lots.push(item, short);
        parts -= short;
      }
      (lot < from ? this.head : lot < unseenFrom ? this.tail : this.rest).push(item, parts, plan.skids[lot]);
      if (lot >= unseenFrom && item !== NONE && plan.painted[lot] > 0) {
        slack = Math.min(slack, instance.deadline[item] - plan.end[lot]);
      }
    }
    this.tailEnd = plan.end[unseenFrom - 1];
    this.horizon = Math.min(instance.length, this.tailEnd + slack);
    this.reach = this.horizon - (this.tailEnd - end);
    loader.rewind(loader.opening);
    loader.load(this.head);
    this.origin = loader.mark();
  }

  /** The score of the plan with other lots in the window, up to a constant. */
  score(lots: Lots): Score {
    const { decoder, origin, rest } = this;
    const { loader, instance } = decoder;
    loader.rewind(origin, this.horizon);
    loader.load(lots);
    loader.load(this.tail);
    this.work += 1 + lots.count + loader.ring.count - origin.ring.count;
    const end = rest.count > 0 ? loader.position : instance.length;
    const fixtureChanges = decoder.likeness.fixtureChanges(loader.ring, origin.position, end);
    const pushed = decoder.keepTo ? rest.count * Math.abs(loader.position - this.tailEnd) : 0;
    return {
      shortfall: -loader.paintedParts,
      cost: loader.changeoverCost + instance.problem.fixtureChangeCost * fixtureChanges,
      fixtureChanges,
      drift: decoder.drift(origin.position) + pushed,
    };
  }

  /** The whole plan, with other lots in the window. */
  close(lots: Lots): Lots {
    return new Lots().append(this.head).append(lots).append(this.tail).append(this.rest);
  }
}
