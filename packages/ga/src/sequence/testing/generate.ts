import {
  type Changeover,
  type ProblemInput,
  parseProblem,
  type Rule,
  type RuleSubject,
  type SequenceItem,
  type SequenceProblem,
} from '@paintloop/model';
import { Random } from '../../search/random.ts';

export function sequenceProblem(
  input: Omit<Extract<ProblemInput, { kind: 'sequence' }>, 'kind'>,
): SequenceProblem {
  return parseProblem({ kind: 'sequence', ...input }) as SequenceProblem;
}

function names(prefix: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${prefix}${index + 1}`);
}

export function matrix(colours: string[], cost: (from: number, to: number) => number): Changeover['costs'] {
  return colours.flatMap((from, row) =>
    colours.flatMap((to, column) => (row === column ? [] : { from, to, cost: cost(row, column) })),
  );
}

/** A problem small enough for brute force, in which every feature of the format turns up often. */
export function smallProblem(seed: number, mostSkids: number): SequenceProblem {
  const random = new Random(seed);
  const values = { colour: names('C', 1 + random.below(5)), category: names('T', 1 + random.below(5)) };
  const skid = (): Omit<SequenceItem, 'skids'> => ({
    colour: random.pick(values.colour),
    category: random.pick(values.category),
  });
  const items = Array.from({ length: 1 + random.below(Math.min(7, mostSkids)) }, () => ({
    ...skid(),
    skids: 1,
  }));
  for (let more = random.below(mostSkids - items.length + 1); more > 0; more--) random.pick(items).skids++;

  const rules = Array.from({ length: random.below(6) }, (): Rule => {
    const on = random.pick(['colour', 'category'] as const);
    const some = (): string[] =>
      Array.from({ length: 1 + random.below(2) }, () => random.pick([...values[on], 'Absent']));
    const type = random.pick([
      'notFollowedBy',
      'notFollowedBy',
      'notAdjacent',
      'onlyAfter',
      'maxRun',
      'maxRun',
    ] as const);
    if (type !== 'maxRun') return { on, type, from: some(), to: some() };
    return { on, type, limit: 1 + random.below(4), ...(random.below(2) === 0 && { values: some() }) };
  });
  const cost = random.pick([
    () => 1,
    () => random.below(3),
    () => 1 + random.below(40),
    () => random.below(300) / 100,
    () => random.fraction(),
    () => random.pick([0, 0.001, 1, 1e6]),
  ]);
  const skids = random.shuffle(items.flatMap((item, index) => new Array<number>(item.skids).fill(index)));
  const loaded = random.pick([0, 0, 0, 0, 1, 2, 3, random.below(skids.length + 1)]);
  return sequenceProblem({
    items,
    rules,
    line: random.pick([{}, {}, { topology: 'open' }, { topology: 'open', previous: skid() }] as const),
    changeover: { costs: matrix(values.colour, cost) },
    frozen: skids.slice(0, loaded).map((item) => ({ item, skids: 1 })),
  });
}

/** The same on an open line behind a few loaded blocks, often under a run limit that they have reached or broken. */
export function smallLoadedProblem(seed: number, mostSkids: number): SequenceProblem {
  const problem = smallProblem(seed, mostSkids);
  const random = new Random(seed + 1);
  const loaded = Array.from({ length: 1 + random.below(3) }, () => ({
    colour: random.pick([...problem.items, { colour: 'Absent' }]).colour,
    category: random.pick([...problem.items, { category: 'Absent' }]).category,
    skids: 1 + random.below(3),
  }));
  const limit: Rule = {
    on: random.pick(['colour', 'category'] as const),
    type: 'maxRun',
    limit: 2 + random.below(4),
  };
  const rules = [...problem.rules.slice(0, 3), limit];
  return sequenceProblem({ ...problem, rules, line: { topology: 'open', loaded } });
}

export interface Shape {
  items: number;
  colours: number;
  categories: number;
  /** The most skids of one item. */
  skids: number;
  /** The share of pairs that rules forbid. */
  colourBans: number;
  categoryBans: number;
  costs?: boolean;
  colourRun?: number;
  categoryRun?: number;
}

/** Shapes of orders, after the families of the proven cases and beyond them. */
export const SHAPES = {
  tight: { items: 40, colours: 11, categories: 12, skids: 8, colourBans: 0.25, categoryBans: 0.3 },
  costs: {
    items: 80,
    colours: 25,
    categories: 15,
    skids: 12,
    colourBans: 0.15,
    categoryBans: 0.2,
    costs: true,
  },
  runs: {
    items: 6,
    colours: 3,
    categories: 4,
    skids: 7,
    colourBans: 0.1,
    categoryBans: 0.15,
    costs: true,
    colourRun: 3,
  },
  large: { items: 200, colours: 25, categories: 40, skids: 30, colourBans: 0.2, categoryBans: 0.3 },
  bothRuns: {
    items: 30,
    colours: 8,
    categories: 8,
    skids: 12,
    colourBans: 0.1,
    categoryBans: 0.1,
    costs: true,
    colourRun: 12,
    categoryRun: 5,
  },
} satisfies Record<string, Shape>;

export function shapedProblem(seed: number, shape: Shape): SequenceProblem {
  const random = new Random(seed);
  const colours = names('C', shape.colours);
  const categories = names('T', shape.categories);
  const bans = (on: RuleSubject, values: string[], share: number): Rule[] =>
    values.flatMap((from) => {
      // Categories may be kept from following themselves; colours never are.
      const to = values.filter((value) => random.fraction() < share && (on === 'category' || value !== from));
      const type = on === 'category' && random.below(2) === 0 ? 'notAdjacent' : 'notFollowedBy';
      return to.length > 0 ? { on, type, from: [from], to } : [];
    });
  const runs = (on: RuleSubject, limit?: number): Rule[] => (limit ? [{ on, type: 'maxRun', limit }] : []);
  return sequenceProblem({
    line: { topology: random.below(3) === 0 ? 'open' : 'ring' },
    items: Array.from({ length: shape.items }, () => ({
      colour: random.pick(colours),
      category: random.pick(categories),
      skids: 1 + random.below(shape.skids),
    })),
    rules: [
      ...bans('colour', colours, shape.colourBans),
      ...bans('category', categories, shape.categoryBans),
      ...runs('colour', shape.colourRun),
      ...runs('category', shape.categoryRun),
    ],
    changeover: { costs: shape.costs ? matrix(colours, () => 5 + random.below(36)) : [] },
  });
}

/** A travelling salesman's problem: one skid of a colour for each city. */
export function cityProblem(cities: number, cost: (from: number, to: number) => number): SequenceProblem {
  const colours = names('City ', cities);
  return sequenceProblem({
    items: colours.map((colour) => ({ colour, category: 'Part', skids: 1 })),
    changeover: { costs: matrix(colours, cost) },
  });
}

/** Cities in a square, with a small toll in one direction. Nearly symmetric costs are the hardest to prove. */
export function scatteredCities(seed: number, cities: number): SequenceProblem {
  const random = new Random(seed);
  const places = Array.from({ length: cities }, () => [random.below(1000), random.below(1000)]);
  return cityProblem(cities, (from, to) => {
    const distance = Math.hypot(places[from][0] - places[to][0], places[from][1] - places[to][1]);
    return Math.round(distance) + random.below(20);
  });
}
