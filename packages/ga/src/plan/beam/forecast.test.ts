import { compileProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { complete } from '../../search/task.ts';
import { instanceOf } from '../instance.ts';
import { leastPlan } from '../mend.ts';
import { planOf } from '../testing/random-plans.ts';
import { Forecast } from './forecast.ts';
import { Gap } from './gap.ts';

const instanceDue = (dueLaps: Record<string, number[]>, holdingCost = 1) => {
  const problem = planOf({
    line: { skidsPerLap: 1, laps: 12, partsPerSkid: 1 },
    items: Object.entries(dueLaps).flatMap(([colour, laps]) =>
      laps.map((dueLap) => ({ category: 'Sill', colour, parts: 1, dueLap, holdingCost })),
    ),
    changeover: { default: 5 },
  });
  return instanceOf(problem, compileProblem(problem));
};

const forecastOf = (dueLaps: Record<string, number[]>) => {
  const instance = instanceDue(dueLaps);
  return complete(Forecast.of(new Gap(instance, leastPlan(instance), 0, instance.length)));
};

test('colours that do not compete cost a visit each, and the one in the guns has had its own', () => {
  const forecast = forecastOf({ Red: [2, 3], Blue: [11, 12] });
  expect(forecast.costAhead(12, -1, Float64Array.of(2, 2))).toBeCloseTo(10);
  expect(forecast.costAhead(12, 1, Float64Array.of(2, 2))).toBeCloseTo(5);
  expect(forecast.costAhead(10, -1, Float64Array.of(2, 0))).toBeCloseTo(5);
});

test('colours that want the same skids pay for the laps that one of them must be early', () => {
  const forecast = forecastOf({ Red: [11, 12], Blue: [11, 12] });
  expect(forecast.costAhead(12, -1, Float64Array.of(2, 2))).toBeCloseTo(10 + 4, 0);
});

test('it is of use only where parts pay to be early', () => {
  expect([1, 0].map((cost) => Forecast.suits(instanceDue({ Red: [3] }, cost)))).toEqual([true, false]);
});
