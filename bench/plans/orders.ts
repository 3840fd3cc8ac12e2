import { readFileSync } from 'node:fs';
import { type PlanItem, type PlanProblem, parseProblem, type Rule } from '@paintloop/model';

const example = new URL('../../examples/plant-8-laps.json', import.meta.url);
export const plant = parseProblem(JSON.parse(readFileSync(example, 'utf8'))) as PlanProblem;

function demandTimes(factor: number): PlanItem[] {
  return plant.items.map((item) => ({ ...item, parts: Math.ceil(item.parts * factor) }));
}

function stockTimes(factor: number): PlanProblem['fixtures'] {
  return plant.fixtures.map(({ category, stock = 0 }) => ({ category, stock: Math.ceil(stock * factor) }));
}

export const tenfold: PlanProblem = { ...plant, line: { ...plant.line, laps: 80 }, items: demandTimes(10) };

function categories(pattern: RegExp): string[] {
  return [...new Set(plant.items.map(({ category }) => category))].filter((name) => pattern.test(name));
}

function spacing(on: Rule['on'], limit: number, window: number, values: string[]): Rule {
  return { on, type: 'spacing', limit, window, values };
}

/** The eight-lap order with colour runs of at least ten, and further rules that its usual plans break. */
export const SPACED: [string, PlanProblem][] = Object.entries<Rule[]>({
  'Front bumper A 1 in 3': [spacing('category', 1, 3, ['Front bumper A'])],
  'front bumpers 1 in 2': [spacing('category', 1, 2, categories(/^Front bumper/))],
  'bumpers 3 in 4': [spacing('category', 3, 4, categories(/bumper/))],
  'Sill A and B 5 in 20': [spacing('category', 5, 20, ['Sill A', 'Sill B'])],
  'front bumpers 2 in 3, rear 1 in 2, sills 2 in 5': [
    spacing('category', 2, 3, categories(/^Front bumper/)),
    spacing('category', 1, 2, categories(/^Rear bumper/)),
    spacing('category', 2, 5, categories(/^Sill [A-D]$/)),
  ],
  'Sapphire blue 2 in 3': [spacing('colour', 2, 3, ['Sapphire blue'])],
  'Ruby red 20 in 80': [spacing('colour', 20, 80, ['Ruby red'])],
  'whites 60 in 100': [spacing('colour', 60, 100, ['Polar white', 'Diamond white'])],
  'category runs of 3 at least': [{ on: 'category', type: 'minRun', limit: 3 }],
}).map(([name, rules]) => [
  name,
  { ...plant, rules: [...plant.rules, { on: 'colour', type: 'minRun', limit: 10 }, ...rules] },
]);

export const VARIANTS: Record<string, Partial<PlanProblem>> = {
  'half the demand': { items: demandTimes(0.5) },
  '120% of the demand': { items: demandTimes(1.2) },
  '70% of the stock': { fixtures: stockTimes(0.7) },
  '16 laps of 150, half the stock': {
    line: { ...plant.line, skidsPerLap: 150, laps: 16 },
    fixtures: stockTimes(0.5),
  },
  '5 laps of 485': { line: { ...plant.line, skidsPerLap: 485, laps: 5 } },
  '5 primer skids': { line: { ...plant.line, primerSkids: 5 } },
  'colour runs of 60 at most': { rules: [...plant.rules, { on: 'colour', type: 'maxRun', limit: 60 }] },
  'category runs of 8 at most': { rules: [...plant.rules, { on: 'category', type: 'maxRun', limit: 8 }] },
  'every third item due in lap 6': {
    items: plant.items.map((item, index) => (index % 3 ? item : { ...item, dueLap: 6 })),
  },
  'a fixture change costs 1': { fixtureChangeCost: 1 },
};
