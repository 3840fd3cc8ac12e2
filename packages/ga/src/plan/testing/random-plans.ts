import { type PlanProblem, parseProblem, type Rule } from '@paintloop/model';
import { Random } from '../../search/random.ts';

export function planOf(fields: object): PlanProblem {
  return parseProblem({ kind: 'plan', ...fields }) as PlanProblem;
}

export interface PlanShape {
  /** Each is the most there may be. */
  skidsPerLap: number;
  laps: number;
  partsPerSkid: number;
  items: number;
  colours: number;
  categories: number;
  /** The share of the line's room that the order asks for. */
  fullness: number;
}

/** A plan that draws on every feature of the format but `frozen`. */
export function randomPlan(seed: number, shape: PlanShape): PlanProblem {
  const random = new Random(seed, 77);
  const upTo = (most: number): number => 1 + random.below(most);
  const atLeastHalf = (most: number): number => most + 1 - upTo(Math.ceil(most / 2));
  const chance = (probability: number): boolean => random.fraction() < probability;
  const pick = <Value>(values: readonly Value[]): Value => values[random.below(values.length)];
  const names = {
    colour: Array.from({ length: shape.colours }, (_, index) => `Colour ${index}`),
    category: Array.from({ length: shape.categories }, (_, index) => `Category ${index}`),
  };
  const anySkid = (): { colour: string; category: string } => ({
    colour: pick(names.colour),
    category: pick(names.category),
  });
  const [skidsPerLap, laps, partsPerSkid] = [
    atLeastHalf(shape.skidsPerLap),
    upTo(shape.laps),
    upTo(shape.partsPerSkid),
  ];
  const count = atLeastHalf(shape.items);
  const mostParts = Math.ceil((2 * shape.fullness * skidsPerLap * laps * partsPerSkid) / count);
  const items = Array.from({ length: count }, () => ({
    ...anySkid(),
    parts: upTo(mostParts),
    ...(chance(0.2) && { dueLap: upTo(laps) }),
  }));
  const fixtures = names.category.flatMap((category) => {
    const parts = items.reduce((total, item) => total + (item.category === category ? item.parts : 0), 0);
    const stock = chance(0.05)
      ? 0
      : Math.ceil(parts / upTo(laps)) + random.below(3) - (parts > 0 && chance(0.1) ? 1 : 0);
    return chance(0.7)
      ? { category, stock, ...(chance(0.25) && { partsPerSkid: upTo(shape.partsPerSkid) }) }
      : [];
  });
  const rules = Array.from({ length: random.below(4) }, (): Rule => {
    const on = pick(['colour', 'category'] as const);
    const type = pick(['notFollowedBy', 'notAdjacent', 'onlyAfter', 'maxRun'] as const);
    if (type !== 'maxRun') return { on, type, from: [pick(names[on])], to: [pick(names[on])] };
    return { on, type, limit: upTo(skidsPerLap), ...(chance(0.5) && { values: [pick(names[on])] }) };
  });
  const steps = names.colour.flatMap((from) =>
    names.colour.map((to) => ({ from, to, cost: random.below(8) / 2 })),
  );
  return planOf({
    name: `Random plan ${seed}`,
    line: {
      skidsPerLap,
      laps,
      partsPerSkid,
      primerSkids: pick([0, 0, 1, 1, 2]),
      ...(chance(0.3) && { previous: anySkid() }),
    },
    items,
    fixtures,
    rules,
    changeover: { costs: chance(0.4) ? steps : [] },
    fixtureChangeCost: pick([0, 0, 0.05, 1.5]),
  });
}
