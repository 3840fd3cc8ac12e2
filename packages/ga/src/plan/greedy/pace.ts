import type { Random } from '../../search/random.ts';
import { type Instance, skidsFor } from '../instance.ts';

/** The parts of an item that are still held back at a position. */
export type Pace = (item: number, position: number) => number;

/**
 * Releases each item in equal shares, lap by lap. A plan built so repeats itself, which takes many
 * colour changes and few fixture changes.
 */
export function levelPace(instance: Instance, random: Random): Pace {
  const { lap, opening, deadline, demand, room, categoryOf, colourOf } = instance;
  const share = Math.min(1, 0.6 + 0.8 * random.fraction());
  // Odd skids fall into other laps for each colour, and into the same lap for a colour's items.
  const rounding = Array.from({ length: instance.colours }, () => random.fraction());
  return (item, position) => {
    const laps = Math.floor((share * (deadline[item] - opening)) / lap);
    const begun = Math.floor((position - opening) / lap) + 1;
    if (begun >= laps) return 0;
    const skids = Math.floor(
      (skidsFor(instance, item, demand[item]) * begun) / laps + rounding[colourOf[item]],
    );
    return Math.max(0, demand[item] - skids * room[categoryOf[item]]);
  };
}
