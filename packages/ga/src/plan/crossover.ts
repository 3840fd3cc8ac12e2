import type { Random } from '../search/random.ts';
import { type Instance, NONE } from './instance.ts';
import type { Layout } from './layout.ts';
import { Lots } from './lots.ts';

/** The first parent's lots up to one of its colour changes, and the second's from that skid on. */
export function crossover(instance: Instance, first: Lots, second: Lots, random: Random): Lots {
  const colourOf = (lot: number): number =>
    first.item[lot] === NONE ? NONE : instance.colourOf[first.item[lot]];
  let cut = 1 + random.below(first.count);
  while (cut < first.count && colourOf(cut) === colourOf(cut - 1)) cut++;
  const child = new Lots().append(first, 0, cut).append(second, second.lotAt(first.end[cut - 1]));
  return fitToDemand(instance, child);
}

/** The open skids of a plan as lots. The plan may break rules and need not match the order. */
export function lotsOf(instance: Instance, { item, load }: Layout): Lots {
  const { opening, length, colourOf, primerSkids, demand } = instance;
  const lots = new Lots();
  const left = demand.slice();
  let [colour, gap] = [NONE, 0];
  for (let position = opening; position < length; position++) {
    const parts = item[position] === NONE ? 0 : Math.min(load[position], left[item[position]]);
    if (parts === 0) {
      gap++;
      continue;
    }
    const isChange = colour !== NONE && colour !== colourOf[item[position]];
    lots.push(NONE, 0, isChange ? gap - primerSkids : gap);
    lots.push(item[position], parts, 1);
    left[item[position]] -= parts;
    [colour, gap] = [colourOf[item[position]], 0];
  }
  return fitToDemand(instance, lots);
}

/**
 * Cuts what is over from each item's last lots. What is missing joins its last lot, or else the
 * last visit to its colour, or else the end.
 */
function fitToDemand({ demand, colourOf }: Instance, lots: Lots): Lots {
  const missing = demand.slice();
  const lastOfItem = new Map<number, number>();
  const lastOfColour = new Map<number, number>();
  for (let lot = 0; lot < lots.count; lot++) {
    const item = lots.item[lot];
    if (item === NONE) continue;
    if (lots.parts[lot] > missing[item]) [lots.parts[lot], lots.skids[lot]] = [missing[item], 0];
    missing[item] -= lots.parts[lot];
    lastOfItem.set(item, lot);
    lastOfColour.set(colourOf[item], lot);
  }
  const hostOf = (item: number): number =>
    lastOfItem.get(item) ?? lastOfColour.get(colourOf[item]) ?? lots.count - 1;
  const guests = [...missing.keys()].filter((item) => missing[item] > 0);
  guests.sort((a, b) => hostOf(a) - hostOf(b) || colourOf[a] - colourOf[b]);
  const fitted = new Lots(lots.count + guests.length);
  let lot = 0;
  const keepUntil = (end: number): void => {
    for (; lot < end; lot++) fitted.push(lots.item[lot], lots.parts[lot], lots.skids[lot]);
  };
  for (const item of guests) {
    keepUntil(hostOf(item) + 1);
    fitted.push(item, missing[item]);
  }
  keepUntil(lots.count);
  return fitted;
}
