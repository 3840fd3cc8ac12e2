import { readFileSync } from 'node:fs';
import { type PlanItem, type PlanProblem, parseProblem } from '@paintloop/model';

const example = new URL('../../examples/plant-8-laps.json', import.meta.url);
export const plant = parseProblem(JSON.parse(readFileSync(example, 'utf8'))) as PlanProblem;

function demandTimes(factor: number): PlanItem[] {
  return plant.items.map((item) => ({ ...item, parts: Math.ceil(item.parts * factor) }));
}

function stockTimes(factor: number): PlanProblem['fixtures'] {
  return plant.fixtures.map(({ category, stock = 0 }) => ({ category, stock: Math.ceil(stock * factor) }));
}

export const tenfold: PlanProblem = { ...plant, line: { ...plant.line, laps: 80 }, items: demandTimes(10) };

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
