import {
  blockOf,
  fixtureLimits,
  mergeBlocks,
  type PlanProblem,
  paintedPerItem,
  parseProblem,
  type Rule,
} from '@paintloop/model';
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

/** A plan that draws on every feature of the format but `frozen`, `keepCloseTo`, `spacing` and `minRun`. */
export function randomPlan(seed: number, shape: PlanShape): PlanProblem {
  const random = new Random(seed, 77);
  const upTo = (most: number): number => 1 + random.below(most);
  const atLeastHalf = (most: number): number => most + 1 - upTo(Math.ceil(most / 2));
  const chance = (probability: number): boolean => random.fraction() < probability;
  const names = {
    colour: Array.from({ length: shape.colours }, (_, index) => `Colour ${index}`),
    category: Array.from({ length: shape.categories }, (_, index) => `Category ${index}`),
  };
  const anySkid = (): { colour: string; category: string } => ({
    colour: random.pick(names.colour),
    category: random.pick(names.category),
  });
  const [skidsPerLap, laps, partsPerSkid] = [
    atLeastHalf(shape.skidsPerLap),
    upTo(shape.laps),
    upTo(shape.partsPerSkid),
  ];
  const length = skidsPerLap * laps;
  const [hasClock, isPriced] = [chance(0.3), chance(0.5)];
  const timeAfter = (minutes: number): string => new Date(Date.UTC(2027, 2, 1, 6, minutes)).toISOString();
  const count = atLeastHalf(shape.items);
  const mostParts = Math.ceil((2 * shape.fullness * skidsPerLap * laps * partsPerSkid) / count);
  const items = Array.from({ length: count }, () => ({
    ...anySkid(),
    parts: upTo(mostParts),
    ...(chance(0.3) &&
      (hasClock && chance(0.5)
        ? { due: timeAfter(random.below(length + 2 * skidsPerLap)) }
        : { dueLap: upTo(laps + 1) })),
    ...(isPriced && chance(0.4) && { lateCost: random.pick([0, 0.25, 2]) }),
    ...(isPriced && chance(0.4) && { holdingCost: random.pick([0.1, 1]) }),
    ...(isPriced && chance(0.4) && { priority: random.pick([0.5, 1.1, 3]) }),
  }));
  const fixtures = names.category.flatMap((category) => {
    const parts = items.reduce((total, item) => total + (item.category === category ? item.parts : 0), 0);
    const stock = chance(0.05)
      ? 0
      : Math.ceil(parts / upTo(laps)) + random.below(3) - (parts > 0 && chance(0.1) ? 1 : 0);
    const fromSkid = random.below(length);
    const changes = [fromSkid, fromSkid + upTo(length)].map((from) => ({
      fromSkid: from,
      stock: random.below(stock + 3),
    }));
    return chance(0.7)
      ? {
          category,
          stock,
          ...(chance(0.3) && { changes }),
          ...(chance(0.25) && { partsPerSkid: upTo(shape.partsPerSkid) }),
        }
      : [];
  });
  const rules = Array.from({ length: random.below(4) }, (): Rule => {
    const on = random.pick(['colour', 'category'] as const);
    const type = random.pick(['notFollowedBy', 'notAdjacent', 'onlyAfter', 'maxRun'] as const);
    if (type !== 'maxRun') return { on, type, from: [random.pick(names[on])], to: [random.pick(names[on])] };
    return { on, type, limit: upTo(skidsPerLap), ...(chance(0.5) && { values: [random.pick(names[on])] }) };
  });
  const steps = names.colour.flatMap((from) =>
    names.colour.map((to) => ({ from, to, cost: random.below(8) / 2 })),
  );
  const loaded = Array.from({ length: upTo(4) }, () => ({
    ...(chance(0.3)
      ? { fill: random.pick(['primer', 'empty']) }
      : { ...anySkid(), load: upTo(partsPerSkid + 1) }),
    skids: upTo(Math.ceil(skidsPerLap / 2)),
  }));
  return planOf({
    name: `Random plan ${seed}`,
    line: {
      skidsPerLap,
      laps,
      partsPerSkid,
      primerSkids: random.pick([0, 0, 1, 1, 2]),
      ...random.pick([{}, {}, { previous: anySkid() }, { loaded }, { loaded }]),
      ...(hasClock && { clock: { start: timeAfter(0), secondsPerSkid: 60 } }),
    },
    items,
    fixtures,
    rules,
    changeover: { costs: chance(0.4) ? steps : [] },
    fixtureChangeCost: random.pick([0, 0, 0.05, 1.5]),
  });
}

/** Adds `spacing` and `minRun` rules, one kind or both, and for one seed in two takes the other rules away. */
export function withFarRules(problem: PlanProblem, seed: number, mostSkids = 4): PlanProblem {
  const random = new Random(seed, 79);
  const types = random.pick([
    ['spacing'],
    ['minRun'],
    ['spacing', 'minRun'],
    ['minRun', 'minRun', 'spacing'],
  ]);
  const skids = [...problem.items, ...(problem.line.loaded ?? []).filter((block) => 'colour' in block)];
  const added = types.map((type): Rule => {
    const on = random.below(2) ? 'colour' : 'category';
    const values = Array.from({ length: 1 + random.below(2) }, () => random.pick(skids)[on]);
    const span = 2 + random.below(mostSkids - 1);
    if (type === 'spacing') return { on, type, values, window: span, limit: 1 + random.below(span - 1) };
    return { on, type: 'minRun', limit: span, ...(random.below(2) && { values }) };
  });
  return { ...problem, rules: [...(random.below(2) ? problem.rules : []), ...added] };
}

/** Freezes some skids, each drawn until `isKept` accepts the start that it makes, or a few draws have failed. */
export function withFrozen(
  problem: PlanProblem,
  seed: number,
  skids: number,
  isKept: (start: PlanProblem) => boolean,
): PlanProblem {
  const random = new Random(seed, 80);
  const limitsOf = fixtureLimits(problem);
  let start = problem;
  for (let skid = 0; skid < Math.min(skids, problem.line.skidsPerLap * problem.line.laps); skid++) {
    const left = paintedPerItem(problem, start.frozen).map(
      (parts, item) => problem.items[item].parts - parts,
    );
    const draws = Array.from({ length: 6 }, () => {
      const item = random.below(problem.items.length + 1);
      const block = !left[item]
        ? ({ fill: 'primer', skids: 1 } as const)
        : blockOf(
            problem,
            item,
            1,
            1 + random.below(Math.min(left[item], limitsOf(problem.items[item].category).partsPerSkid)),
          );
      return { ...start, frozen: mergeBlocks([...start.frozen, block]) };
    });
    start = draws.find(isKept) ?? draws[0];
  }
  return start;
}
