import { blockOf, countSkids, evaluate, parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import plant from '../../../../../examples/plant-8-laps.json';
import dated from '../../../../../test/cases/dated-plan.json';
import result from '../../../../../test/cases/plant-8-laps.example-result.json';
import { loadingSteps } from './loading-steps.ts';

test('the steps of a plan cover its skids, stay within laps, and flag every change', () => {
  const problem = parseProblem(plant);
  const sequence = result.sequence as any;
  const steps = loadingSteps(problem, sequence);
  const { colourChanges, fixtureChanges } = evaluate(problem, sequence);
  expect(countSkids(steps)).toBe(2424);
  expect(steps.every(({ startInLap, skids }) => startInLap + skids <= 303)).toBe(true);
  expect(steps.filter((step) => step.isColourChange)).toHaveLength(colourChanges);
  expect(countSkids(steps.filter((step) => step.fixtureChange))).toBe(fixtureChanges);
});

test('a step begins at the first skid that is still to be loaded', () => {
  const items = [{ category: 'Sill', colour: 'Red', skids: 5 }];
  const problem = parseProblem({ kind: 'sequence', items, frozen: [{ item: 0, skids: 2 }] });
  expect(loadingSteps(problem, [blockOf(problem, 0, 5)])).toMatchObject([
    { start: 0, skids: 2 },
    { start: 2, skids: 3, fixtureChange: undefined },
  ]);
});

test.each([4, 2])('the first lap changes the fixtures of the %i skids known to be on the ring', (skids) => {
  const loaded = [{ ...dated.line.loaded[0], skids }];
  const problem = parseProblem({ ...dated, line: { ...dated.line, loaded } });
  const sequence = [blockOf(problem, 1, 12, 1)];
  const refitted = loadingSteps(problem, sequence).filter((step) => step.fixtureChange);
  expect(refitted).toMatchObject([{ start: 4 - skids, skids, fixtureChange: { from: 'Sill' } }]);
  expect(evaluate(problem, sequence).fixtureChanges).toBe(skids);
});
