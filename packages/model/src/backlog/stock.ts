import { blockPerSkid, isPainted } from '../blocks.ts';
import { type FixtureLimits, stockAt } from '../fixtures.ts';
import { leastThat } from '../least-that.ts';
import type { LoadedBlock } from '../schema/block.ts';

/** A stock that changes more often is taken, for some changes at a time, at its greatest. */
const MOST_STEPS = 64;

interface Span {
  lap: number;
  opening: number;
  length: number;
}

/** So many stretches of a lap or less. The last skid of the category in one stands at any of `ends`. */
interface Stretches {
  count: number;
  ends: { freeFixtures: number; places: number }[];
}

/** A category's fixtures on the skids that are not yet loaded. */
export class Stock {
  readonly partsPerSkid: number;
  readonly least: number;
  readonly greatest: number;
  readonly #span: Span;
  readonly #steps: { from: number; stock: number }[] = [];
  readonly #held: Held[];

  constructor(limits: FixtureLimits, held: Held[], span: Span) {
    const { opening, length } = span;
    const steps = [
      { fromSkid: opening, stock: stockAt(limits, opening) },
      ...limits.changes.filter(({ fromSkid }) => fromSkid > opening && fromSkid < length),
    ];
    const together = Math.ceil(steps.length / MOST_STEPS);
    for (let first = 0; first < steps.length; first += together) {
      const stocks = steps.slice(first, first + together).map(({ stock }) => stock);
      this.#steps.push({ from: steps[first].fromSkid, stock: Math.max(...stocks) });
    }
    this.partsPerSkid = limits.partsPerSkid;
    this.least = steps.reduce((least, { stock }) => Math.min(least, stock), Infinity);
    this.greatest = Math.max(...this.#steps.map(({ stock }) => stock));
    this.#span = span;
    this.#held = held;
  }

  /**
   * No plan paints more parts before `deadline` than this gives, with `extra` fixtures added throughout.
   * Counted back from there, the open skids are laps and a rest, and each of those holds one stock at most.
   */
  carriedBy(deadline: number): (extra: number) => number {
    const stretches = this.#stretchesBefore(deadline);
    return (extra) => {
      let parts = 0;
      for (const { count, ends } of stretches) {
        let most = 0;
        for (const { freeFixtures, places } of ends)
          most = Math.max(most, Math.min(freeFixtures + extra, places));
        parts += count * most;
      }
      return parts;
    };
  }

  #stretchesBefore(deadline: number): Stretches[] {
    const { lap, opening } = this.#span;
    const steps = this.#steps;
    const stretches: Stretches[] = [];
    let last = steps.length - 1;
    for (let end = deadline; end > opening; ) {
      while (steps[last].from >= end) last--;
      const start = Math.max(opening, end - lap);
      const ends: Stretches['ends'] = [];
      for (let [step, until] = [last, end]; until > start; until = steps[step--].from) {
        const freeFixtures = steps[step].stock - this.#heldFrom(until - lap);
        ends.push({ freeFixtures, places: (until - start) * this.partsPerSkid });
      }
      const count = Math.max(1, Math.floor((end - steps[last].from) / lap));
      stretches.push({ count, ends });
      end -= count * lap;
    }
    return stretches;
  }

  #heldFrom(position: number): number {
    const held = this.#held;
    const count = leastThat((skids) => held[skids].position < position, 0, held.length);
    return held[count - 1]?.parts ?? 0;
  }
}

/** A loaded skid, with the parts of its category on it and on the later ones. The latest comes first. */
interface Held {
  position: number;
  parts: number;
}

/** Returns a look-up of each category's stock, given the lap that is on the ring at the opening. */
export function stockFrom(
  limitsOf: (category: string) => FixtureLimits,
  ring: readonly LoadedBlock[],
  span: Span,
): (category: string) => Stock {
  const heldOf = new Map<string, Held[]>();
  for (const [back, skid] of blockPerSkid(ring).reverse().entries()) {
    if (!isPainted(skid)) continue;
    const held = heldOf.get(skid.category) ?? [];
    held.push({ position: span.opening - 1 - back, parts: (held.at(-1)?.parts ?? 0) + (skid.load ?? 0) });
    heldOf.set(skid.category, held);
  }
  const stocks = new Map<string, Stock>();
  return (category) => {
    const stock = stocks.get(category) ?? new Stock(limitsOf(category), heldOf.get(category) ?? [], span);
    stocks.set(category, stock);
    return stock;
  };
}
