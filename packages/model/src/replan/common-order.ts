import { groupBy } from '../group-by.ts';

/** The most pairs of equal values that one alignment weighs. */
const PAIR_BUDGET = 2_000_000;

/**
 * The longest subsequence that two lists share (Hunt and Szymanski, 1977): for each index of
 * `after`, its partner in `before`, or -1. On long lists the k-th occurrence of a value is only
 * tried against occurrences near the k-th, counted from either end, which bounds the time.
 */
export function commonOrder(before: readonly number[], after: readonly number[]): Int32Array {
  const partners = new Int32Array(after.length).fill(-1);
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  for (; head < shorter && before[head] === after[head]; head++) partners[head] = head;
  let tail = 0;
  for (; head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail); tail++) {
    partners[after.length - 1 - tail] = before.length - 1 - tail;
  }
  const middle = longestChain(
    before.slice(head, before.length - tail),
    after.slice(head, after.length - tail),
  );
  for (let link = middle; link; link = link.previous) partners[head + link.after] = head + link.before;
  return partners;
}

interface Link {
  before: number;
  after: number;
  previous: Link | undefined;
}

function longestChain(before: number[], after: number[]): Link | undefined {
  const placesBefore = groupBy(before.keys(), (index) => before[index]);
  const placesAfter = groupBy(after.keys(), (index) => after[index]);
  const reach = Math.ceil(PAIR_BUDGET / 4 / Math.max(1, before.length));
  const seen = new Map<number, number>();
  // For each length, the chain of that length that ends earliest in `after`.
  const chains: Link[] = [];
  for (const [index, value] of before.entries()) {
    const places = placesAfter.get(value) ?? [];
    const rank = seen.get(value) ?? 0;
    seen.set(value, rank + 1);
    const rankFromEnd = rank + places.length - (placesBefore.get(value)?.length ?? 0);
    let candidate = places.length - 1;
    for (const centre of [Math.max(rank, rankFromEnd), Math.min(rank, rankFromEnd)]) {
      candidate = Math.min(candidate, centre + reach);
      for (; candidate >= Math.max(0, centre - reach); candidate--) extend(chains, index, places[candidate]);
    }
  }
  return chains.at(-1);
}

function extend(chains: Link[], before: number, after: number): void {
  let [low, high] = [0, chains.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (chains[middle].after < after) low = middle + 1;
    else high = middle;
  }
  if (chains[low]?.after !== after) chains[low] = { before, after, previous: chains[low - 1] };
}
