import { type Block, evaluate, mergeBlocks, type PlanProblem } from '@paintloop/model';
import { Random } from '../../search/random.ts';
import { planOf } from './random-plans.ts';

export interface PlantedShape {
  skidsPerLap: number;
  laps: number;
  colours: number;
  categories: number;
  /** The share of the items that are due in the last lap in which the schedule paints them. */
  dueShare: number;
  /** Each stock is this many times what the schedule needs. */
  stockFactor: number;
  fixtureChangeCost: number;
  /** Whether the schedule has a lap before the plan. */
  isLoaded: boolean;
  /** The share of the schedule's skids, at its end, that stay empty. Without it, a few places on the ring do. */
  idleShare?: number;
}

/** A plan, and a valid result for it that has nothing short. */
interface PlantedPlan {
  problem: PlanProblem;
  sequence: Block[];
  known: number;
}

type Skid = { category: string; colour: string; load: number } | { fill: 'primer' | 'empty' };

/** An order made from a schedule that keeps its fixtures from lap to lap, refits a tenth each lap, and sweeps colours over them. */
export function plantedPlan(seed: number, shape: PlantedShape): PlantedPlan {
  const { skidsPerLap, laps, fixtureChangeCost } = shape;
  const random = new Random(seed, 78);
  const line = scheduleOf(shape, random);
  const ahead = line.length - skidsPerLap * laps;
  const items = new Map<
    string,
    { item: number; category: string; colour: string; parts: number; dueLap: number }
  >();
  const sequence = line.slice(ahead).map((skid, position): Block => {
    if ('fill' in skid) return { ...skid, skids: 1 };
    const { category, colour, load } = skid;
    const entry = items.get(category + colour) ?? { item: items.size, category, colour, parts: 0, dueLap: 0 };
    items.set(category + colour, {
      ...entry,
      parts: entry.parts + load,
      dueLap: Math.floor(position / skidsPerLap) + 1,
    });
    return { item: entry.item, ...skid, skids: 1 };
  });
  const loaded = line.slice(0, ahead).map((skid) => ({ ...skid, skids: 1 }));
  const problem = planOf({
    name: `Planted plan ${seed}`,
    line: { skidsPerLap, laps, partsPerSkid: 6, primerSkids: 1, ...(ahead > 0 && { loaded }) },
    items: [...items.values()].map(({ item, dueLap, ...rest }) => ({
      ...rest,
      ...(random.fraction() < shape.dueShare && { dueLap }),
    })),
    fixtures: fixturesFor(line, shape),
    rules: rulesFor(line, random),
    fixtureChangeCost,
  });
  return { problem, sequence: mergeBlocks(sequence), known: evaluate(problem, sequence).cost };
}

function scheduleOf(
  { skidsPerLap, laps, colours, categories, isLoaded, idleShare }: PlantedShape,
  random: Random,
): Skid[] {
  const favouringFirst = (count: number): number => Math.floor(count * random.fraction() ** 1.7);
  const loads = Array.from({ length: categories }, () => random.pick([2, 4, 6, 6, 6, 8, 12]));
  const ring = new Array<number | undefined>(skidsPerLap);
  const refit = (from: number, to: number, emptyShare: number): void => {
    for (let place = from; place < to; ) {
      const end = Math.min(to, place + 3 + random.below(12));
      ring.fill(
        random.fraction() < emptyShare && !idleShare ? undefined : favouringFirst(categories),
        place,
        end,
      );
      place = end;
    }
  };
  refit(0, skidsPerLap, 0.04);
  const line: Skid[] = [];
  let [colour, left] = [0, random.below(80)];
  for (let lap = isLoaded ? -1 : 0; lap < laps; lap++) {
    for (const category of ring) {
      if (left-- > 0) {
        line.push(
          category === undefined
            ? { fill: 'empty' }
            : { category: `Part ${category}`, colour: `Colour ${colour}`, load: loads[category] },
        );
        continue;
      }
      line.push({ fill: 'primer' });
      for (const last = colour; colour === last; ) colour = favouringFirst(colours);
      left = 12 + random.below(80);
    }
    const from = random.below(skidsPerLap * 0.9);
    refit(from, from + Math.ceil(skidsPerLap / 10), 0.05);
  }
  return line.fill({ fill: 'empty' }, Math.round(line.length * (1 - (idleShare ?? 0))));
}

function fixturesFor(line: Skid[], { skidsPerLap, stockFactor }: PlantedShape): object[] {
  const fixtures = new Map<string, { used: number; most: number; partsPerSkid: number }>();
  for (const [position, skid] of line.entries()) {
    const replaced = line[position - skidsPerLap];
    const freed = replaced && 'load' in replaced && fixtures.get(replaced.category);
    if (freed) freed.used -= freed.partsPerSkid;
    if ('fill' in skid) continue;
    const { used = 0, most = 0 } = fixtures.get(skid.category) ?? {};
    fixtures.set(skid.category, {
      used: used + skid.load,
      most: Math.max(most, used + skid.load),
      partsPerSkid: skid.load,
    });
  }
  return [...fixtures].map(([category, { most, partsPerSkid }]) => ({
    category,
    stock: Math.ceil(most * stockFactor),
    partsPerSkid,
  }));
}

/** Forbids some of the steps that the schedule never takes. */
function rulesFor(line: Skid[], random: Random): object[] {
  const painted = line.flatMap((skid) => ('fill' in skid ? [] : skid.colour));
  const taken = new Set(painted.map((colour, index) => painted[index - 1] + colour));
  const colours = [...new Set(painted)];
  return colours.flatMap((from) => {
    const to = colours.filter(
      (other) => other !== from && !taken.has(from + other) && random.fraction() < 0.2,
    );
    return to.length > 0 ? { on: 'colour', type: 'notFollowedBy', from: [from], to } : [];
  });
}
