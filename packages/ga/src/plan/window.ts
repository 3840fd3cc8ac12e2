import type { Decoder } from './decoder.ts';
import { NONE } from './instance.ts';
import type { LoaderMark } from './loader.ts';
import { Lots } from './lots.ts';

/** The most lots after a window that are decoded with it, to see what it does to them. */
const LONGEST_TAIL = 150;

/** Some consecutive lots of a plan, set up so that judging a change to them costs no more than they do. */
export interface Window {
  lots: Lots;
  /** The line as the lots before the window leave it. */
  origin: LoaderMark;
  /** The lap that follows. It moves with the window's end, and so does the rest of the plan. */
  tail: Lots;
  /** Where the tail ends now, and how far it may be pushed before something later is late. */
  end: number;
  horizon: number;
  /** How many lots come after the tail. */
  unseen: number;
  /** The whole plan, with other lots in the window. */
  close(lots: Lots): Lots;
}

/** `plan` is decoded and settled. The window holds until the decoder next loads another plan. */
export function openWindow(decoder: Decoder, plan: Lots, from: number, to: number): Window {
  const { loader, instance } = decoder;
  const tailEnd =
    to === plan.count
      ? to
      : Math.min(plan.count, to + LONGEST_TAIL, plan.lotAt(plan.end[to - 1] + instance.lap) + 1);
  const lots = new Lots(to - from + 16).append(plan, from, to);
  const [head, tail, rest] = [new Lots(from), new Lots(), new Lots(plan.count - tailEnd)];
  let slack = instance.length;
  let adopted = 0;
  for (let lot = 0; lot < plan.count; lot++) {
    if (lot >= from && lot < to) continue;
    const item = plan.item[lot];
    let parts = plan.parts[lot];
    // Parts that are short elsewhere get their chance here.
    if (
      item !== NONE &&
      parts > plan.painted[lot] &&
      instance.deadline[item] > plan.start[from] &&
      adopted++ < to - from
    ) {
      lots.push(item, parts - plan.painted[lot]);
      parts = plan.painted[lot];
    }
    (lot < from ? head : lot < tailEnd ? tail : rest).push(item, parts, plan.skids[lot]);
    if (lot >= tailEnd && item !== NONE && plan.painted[lot] > 0) {
      slack = Math.min(slack, instance.deadline[item] - plan.end[lot]);
    }
  }
  loader.rewind(loader.opening);
  loader.load(head);
  const end = plan.end[tailEnd - 1];
  return {
    lots,
    origin: loader.mark(),
    tail,
    end,
    horizon: Math.min(instance.length, end + slack),
    unseen: rest.count,
    close: (changed) => new Lots(plan.count + 16).append(head).append(changed).append(tail).append(rest),
  };
}
