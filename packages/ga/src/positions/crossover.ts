import type { Random } from '../search/random.ts';
import type { Lineup } from './lineup.ts';
import { TUNING } from './tuning.ts';

/**
 * Order crossover on whole colour runs. The child takes a few neighbouring runs from its father, at a change
 * of colour. The rest keeps its mother's order, less the same skids from the runs that follow there.
 */
export function cross(
  { colour, count }: Lineup,
  mother: Uint16Array,
  father: Uint16Array,
  random: Random,
): Uint16Array {
  const { length } = mother;
  const runEnd = (nodes: Uint16Array, from: number): number => {
    let end = from + 1;
    while (end < length && colour.kindOf[nodes[end]] === colour.kindOf[nodes[from]]) end++;
    return end;
  };
  const start = runEnd(father, random.below(length)) % length;
  let end = start;
  for (let runs = random.below(TUNING.population.mostRunsInherited); runs >= 0 && end < length; runs--)
    end = runEnd(father, end);
  const inherited = father.subarray(start, end);
  const surplus = new Int32Array(count.length);
  for (const node of inherited) surplus[node]++;

  const place = runEnd(mother, random.below(length)) % length;
  const isDropped = new Uint8Array(length);
  for (let step = 0; step < length; step++) {
    const position = (place + step) % length;
    if (surplus[mother[position]]-- > 0) isDropped[position] = 1;
  }
  const child = new Uint16Array(length);
  for (let position = 0, filled = 0; position < length; position++) {
    if (position === place) {
      child.set(inherited, filled);
      filled += inherited.length;
    }
    if (!isDropped[position]) child[filled++] = mother[position];
  }
  return child;
}
