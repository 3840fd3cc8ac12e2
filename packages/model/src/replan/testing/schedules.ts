import { blockOf, mergeBlocks } from '../../blocks.ts';
import { parseProblem } from '../../schema/parse-problem.ts';
import type { Schedule } from '../schedule.ts';

/** A sequence with a skid for each letter, whose category is the letter. Items are sorted by name. */
export function spelt(letters: string): Schedule {
  const skids = [...letters];
  const categories = [...new Set(skids)].sort();
  const items = categories.map((category) => ({
    category,
    colour: 'Red',
    skids: skids.filter((letter) => letter === category).length,
  }));
  const problem = parseProblem({ kind: 'sequence', items });
  return {
    problem,
    sequence: mergeBlocks(skids.map((letter) => blockOf(problem, categories.indexOf(letter), 1))),
  };
}

/** Two laps of five: three red sills, a primer skid, and four blue grilles on the way to the end. */
export function smallPlan(): Schedule & { problem: { kind: 'plan' } } {
  const problem = parseProblem({
    kind: 'plan',
    line: { skidsPerLap: 5, laps: 2, partsPerSkid: 4, primerSkids: 1 },
    items: [
      { category: 'Sill', colour: 'Red', parts: 12 },
      { category: 'Grille', colour: 'Blue', parts: 16 },
    ],
    fixtures: [{ category: 'Sill', stock: 12 }],
  });
  if (problem.kind !== 'plan') throw new Error('Expected a plan.');
  return {
    problem,
    sequence: [
      blockOf(problem, 0, 3, 4),
      { fill: 'primer', skids: 1 },
      blockOf(problem, 1, 4, 4),
      { fill: 'empty', skids: 2 },
    ],
  };
}
