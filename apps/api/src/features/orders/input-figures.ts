import { countSkids, evaluate, type Problem, sequenceAsEntered } from '@paintloop/model';

export interface InputFigures {
  skids: number;
  enteredCost: number | null;
  enteredColourChanges: number | null;
}

/** What can be said of a problem before it is solved. A plan's baseline depends on what it comes to paint. */
export function inputFigures(problem: Problem): InputFigures {
  if (problem.kind === 'plan') {
    return {
      skids: problem.line.skidsPerLap * problem.line.laps,
      enteredCost: null,
      enteredColourChanges: null,
    };
  }
  // Rules do not bear on cost, and wording their violations is the slow part.
  const { cost, colourChanges } = evaluate({ ...problem, rules: [] }, sequenceAsEntered(problem));
  return { skids: countSkids(problem.items), enteredCost: cost, enteredColourChanges: colourChanges };
}
