import { type Instance, skidsFor, UNLIMITED } from '../instance.ts';

/** Per item: the parts to paint, and the first position at which they are not to be painted. */
interface Shares {
  demand: Int32Array;
  deadline: Int32Array;
}

/**
 * Decides, by counting skids and fixtures alone, which of the wanted parts a stretch of the line is to take,
 * and how late those may be that have a late cost. The beam paints whatever it is given, the latest
 * first, and so would leave out the most urgent parts of an order that does not fit.
 */
export function shareOut(instance: Instance, wanted: Int32Array, from: number, to: number): Shares {
  const { due, priority, room, categoryOf, colourOf, lateCost, lap, primerSkids } = instance;
  const deadline = instance.deadline.map((position) => Math.min(position, to));
  const demand = new Int32Array(wanted.length);
  const worth = (item: number): number => priority[item] * Math.min(wanted[item], room[categoryOf[item]]);
  const items = [...wanted.keys()].filter((item) => wanted[item] > 0 && deadline[item] > from);
  items.sort((a, b) => worth(b) - worth(a) || due[a] - due[b]);

  const primers = primerSkids * (new Set(items.map((item) => colourOf[item])).size - 1);
  let skidsLeft = Math.max(Math.ceil((to - from) / 2), to - from - primers);
  const fixtures = Float64Array.from(instance.stock, (stock) =>
    stock === UNLIMITED ? Infinity : stock * Math.ceil((to - from) / lap),
  );
  let slots = new Slots(from, to);
  for (const item of items) {
    const category = categoryOf[item];
    const parts = Math.min(wanted[item], fixtures[category]);
    const skids = slots.takeBefore(deadline[item], Math.min(skidsLeft, skidsFor(instance, item, parts)));
    demand[item] = Math.min(parts, skids * room[category]);
    fixtures[category] -= demand[item];
    skidsLeft -= skids;
  }

  const mayBeLate = (item: number): boolean => due[item] < deadline[item];
  if (!items.some(mayBeLate)) return { demand, deadline };
  slots = new Slots(from, to);
  items.sort(
    (a, b) =>
      +mayBeLate(a) - +mayBeLate(b) || lateCost[b] * room[categoryOf[b]] - lateCost[a] * room[categoryOf[a]],
  );
  for (const item of items) {
    let skids = skidsFor(instance, item, demand[item]);
    const laps = Math.ceil(demand[item] / instance.stock[categoryOf[item]]);
    let limit = Math.min(deadline[item], Math.max(due[item], from + (laps - 1) * lap + 1));
    for (
      skids -= slots.takeBefore(limit, skids);
      skids > 0 && limit < deadline[item];
      skids -= slots.takeBefore(limit, skids)
    )
      limit = Math.min(deadline[item], limit + Math.max(skids, lap));
    deadline[item] = limit;
  }
  return { demand, deadline };
}

/** The free positions of a stretch, as a union-find that leads from each to the latest free one before it. */
class Slots {
  private readonly from: number;
  /** Indexed from 1; 0 stands for none. */
  private readonly free: Int32Array;

  constructor(from: number, to: number) {
    this.from = from;
    this.free = Int32Array.from({ length: to - from + 1 }, (_, slot) => slot);
  }

  /** Takes the latest free positions before `limit`. Returns how many it got. */
  takeBefore(limit: number, count: number): number {
    const { free } = this;
    let slot = limit - this.from;
    for (let taken = 0; taken < count; taken++) {
      while (free[slot] !== slot) slot = free[slot] = free[free[slot]];
      if (slot === 0) return taken;
      free[slot] = slot - 1;
    }
    return count;
  }
}
