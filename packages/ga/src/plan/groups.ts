import type { Instance } from './instance.ts';
import { NONE } from './values.ts';

/** The items that have parts to paint, sorted by colour, category and deadline. A group is one colour of one category. */
export interface Groups {
  count: number;
  items: Int32Array;
  /** Per group, and one more: where its items begin in `items`. */
  start: Int32Array;
  colour: Int32Array;
  category: Int32Array;
  /** Per colour, and one more: its first group. */
  firstOfColour: Int32Array;
  /** At `category * colours + colour`: the group, or NONE. */
  at: Int32Array;
}

export function groupsOf(
  instance: Instance,
  demand: Int32Array = instance.demand,
  deadline: Int32Array = instance.deadline,
): Groups {
  const { colours, categories, colourOf, categoryOf, due } = instance;
  const items = Int32Array.from(demand.keys())
    .filter((item) => demand[item] > 0)
    .sort(
      (a, b) =>
        colourOf[a] - colourOf[b] ||
        categoryOf[a] - categoryOf[b] ||
        deadline[a] - deadline[b] ||
        due[a] - due[b],
    );
  const at = new Int32Array(categories * colours).fill(NONE);
  const starts: number[] = [];
  const firstOfColour = new Int32Array(colours + 1);
  for (const [slot, item] of items.entries()) {
    const key = categoryOf[item] * colours + colourOf[item];
    if (at[key] !== NONE) continue;
    at[key] = starts.push(slot) - 1;
    firstOfColour[colourOf[item] + 1]++;
  }
  for (let colour = 0; colour < colours; colour++) firstOfColour[colour + 1] += firstOfColour[colour];
  return {
    count: starts.length,
    items,
    start: Int32Array.from([...starts, items.length]),
    colour: Int32Array.from(starts, (slot) => colourOf[items[slot]]),
    category: Int32Array.from(starts, (slot) => categoryOf[items[slot]]),
    firstOfColour,
    at,
  };
}

export function itemsOfColour({ items, start, firstOfColour }: Groups, colour: number): Int32Array {
  return items.subarray(start[firstOfColour[colour]], start[firstOfColour[colour + 1]]);
}
