import { solve } from '@paintloop/ga';
import { blockOf, parseProblem } from '@paintloop/model';
import { expect, test } from 'vitest';
import { resultText } from './result-text.ts';

test('a plan with a clock gives its times, and tells late and waiting parts from short ones', () => {
  const problem = parseProblem({
    kind: 'plan',
    line: {
      skidsPerLap: 2,
      laps: 2,
      partsPerSkid: 4,
      loaded: [{ category: 'Door', colour: 'Red', skids: 1, load: 3 }],
      clock: { start: '2027-03-28T01:00:00+01:00', secondsPerSkid: 1800 },
    },
    items: [
      { category: 'Sill', colour: 'Red', parts: 12, due: '2027-03-28T03:30:00+02:00', lateCost: 0.5 },
      { category: 'Grille', colour: 'Red', parts: 9, dueLap: 3 },
    ],
  });
  const text = resultText(
    problem,
    {
      status: 'feasible',
      cost: 2,
      colourChanges: 0,
      shortfall: 5,
      fixtureChanges: 2,
      sequence: [blockOf(problem, 0, 3, 4), blockOf(problem, 1, 1, 4)],
      algorithm: 'manual',
      seed: 1,
      generations: 0,
      solveMs: 0,
      bestFoundMs: 0,
    },
    'Europe/Berlin',
  );
  expect(text).toContain(
    'Nothing short, 4 parts late, 5 parts waiting; 2 fixture changes.\nThe cost is 2 for late parts.',
  );
  expect(text).toContain(
    'from 2027-03-28 01:00 to 2027-03-28 03:30, all off by 2027-03-28 04:30 (Europe/Berlin)',
  );
  expect(text).toContain(
    'Late: 4 parts of Sill in Red, due 2027-03-28 03:30; the last comes off 2027-03-28 04:00.',
  );
  expect(text).toContain('Waiting: 5 parts of Grille in Red');
});

test('a sequence says why it costs more than the order as entered, and names neighbours of a category once', async () => {
  const problem = parseProblem({
    kind: 'sequence',
    line: { topology: 'open' },
    items: [
      { category: 'Sill', colour: 'Red', skids: 1, reference: 'Left' },
      { category: 'Sill', colour: 'Red', skids: 3, reference: 'Right' },
      { category: 'Sill', colour: 'Blue', skids: 1 },
    ],
    rules: [{ on: 'colour', type: 'maxRun', limit: 2 }],
  });
  const text = resultText(problem, await solve(problem));
  expect(text).toContain(
    '2 colour changes, the fewest possible.\nThe order as entered had 1, but broke the rules.',
  );
  expect(text.match(/Red: .*/g)).toEqual(['Red: Sill ×2', 'Red: Sill ×2']);
});
