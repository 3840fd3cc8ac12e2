import { evaluate, lengthOf, type Problem, sequenceAsEntered } from '@paintloop/model';

export interface InputFigures {
  skids: number;
  enteredCost: number | null;
  enteredColourChanges: number | null;
}

/** What can be said of a problem before it is solved. A plan's baseline depends on what it comes to paint. */
export function inputFigures(problem: Problem): InputFigures {
  const skids = lengthOf(problem);
  if (problem.kind === 'plan') return { skids, enteredCost: null, enteredColourChanges: null };
  // Rules do not bear on cost, and wording their violations is the slow part.
  const { cost, colourChanges } = evaluate({ ...problem, rules: [] }, sequenceAsEntered(problem));
  return { skids, enteredCost: cost, enteredColourChanges: colourChanges };
}
