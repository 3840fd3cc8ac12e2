import { type CompiledProblem, paintedPerItem, type SequenceProblem } from '@paintloop/model';
import { beforeRows, byRows, type Task } from '../search/task.ts';
import type { Tour } from './population.ts';
import { LINE_END, type StepTerms, stepTerms } from './step-terms.ts';

/** The skids that are not frozen, with fitness w1*f1 + w2*f2 + w3*f3 as a table of steps. */
export function* tourOf(problem: SequenceProblem, compiled: CompiledProblem, weights: StepTerms): Task<Tour> {
  const { items, frozen } = problem;
  yield* beforeRows(items.length);
  const loaded = paintedPerItem(problem, frozen);
  const genes = Uint16Array.from(items.flatMap(({ skids }, item) => Array(skids - loaded[item]).fill(item)));
  // One more gene stands for the end of the line. On a ring its steps weigh nothing.
  const lineEnd = items.length;
  const kinds = lineEnd + 1;
  const penalty = new Float64Array(kinds * kinds);
  yield* byRows(compiled.ring ? lineEnd : kinds, (from) => {
    for (let to = 0; to < lineEnd; to++) {
      const terms = stepTerms(compiled, from === lineEnd ? LINE_END : from, to);
      penalty[from * kinds + to] =
        weights.changeover * terms.changeover +
        weights.colourRules * terms.colourRules +
        weights.categoryRules * terms.categoryRules;
    }
  });
  return {
    genes,
    penalty,
    kinds,
    ahead: frozen.at(-1)?.item ?? lineEnd,
    behind: (compiled.ring ? frozen.at(0)?.item : undefined) ?? lineEnd,
    closed: compiled.ring && frozen.length === 0,
  };
}

/** f1 + f2 + f3, the figure that the paper reports, of a whole line given as one item per skid. */
export function reportedFitness(compiled: CompiledProblem, skids: readonly number[]): number {
  if (compiled.ring && skids.length === 1) return 0;
  let from = compiled.ring ? skids[skids.length - 1] : LINE_END;
  let fitness = 0;
  for (const to of skids) {
    const { changeover, colourRules, categoryRules } = stepTerms(compiled, from, to);
    fitness += changeover + colourRules + categoryRules;
    from = to;
  }
  return fitness;
}
