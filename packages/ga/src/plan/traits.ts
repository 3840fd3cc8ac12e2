import { along } from '../search/annealing.ts';
import type { Random } from '../search/random.ts';
import { TUNING } from './tuning.ts';

/** How a plan was built and annealed. No one way suits every order, so children inherit these, and they evolve too. */
export type Traits = Record<keyof typeof TUNING.traits, number>;

const NAMES = Object.keys(TUNING.traits) as (keyof Traits)[];

function traitsBy(valueFor: (name: keyof Traits) => number): Traits {
  return Object.fromEntries(NAMES.map((name) => [name, valueFor(name)])) as Traits;
}

export function usualTraits(): Traits {
  return traitsBy((name) => TUNING.traits[name].usual);
}

/** Each trait is drawn afresh with the given chance, and otherwise strays a little from the parent's. */
export function inherited(parent: Traits, chance: number, random: Random): Traits {
  return traitsBy((name) => {
    const [least, most] = TUNING.traits[name].range;
    if (random.fraction() < chance) return along([least, most], random.fraction());
    const strayed = parent[name] * (most / least) ** (TUNING.breeding.stray * (random.fraction() - 0.5));
    return Math.min(most, Math.max(least, strayed));
  });
}
