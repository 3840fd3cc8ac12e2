import {
  type Block,
  blockOf,
  compileProblem,
  countSkids,
  type Evaluation,
  evaluate,
  fixtureLimits,
  type PlanProblem,
} from '@paintloop/model';
import { isBetter } from '../../search/answer.ts';

/** Tries every skid at every position, with the model's evaluator as the only judge. */
export function bruteForce(problem: PlanProblem): Evaluation {
  const { skidsPerLap, laps, primerSkids } = problem.line;
  const compiled = compileProblem(problem);
  const limitsOf = fixtureLimits(problem);
  const choices: Block[] = problem.items.flatMap(({ category }, item) =>
    Array.from({ length: limitsOf(category).partsPerSkid }, (_, less) => blockOf(problem, item, 1, less + 1)),
  );
  // A primer skid does all that an empty one does.
  choices.push({ fill: primerSkids > 0 ? 'primer' : 'empty', skids: 1 });
  let best: Evaluation | undefined;
  const extend = (blocks: Block[]): void => {
    const evaluation = evaluate(problem, blocks, compiled);
    if (evaluation.violations.some(({ code }) => code !== 'wrongLength')) return;
    if (countSkids(blocks) < skidsPerLap * laps) for (const choice of choices) extend([...blocks, choice]);
    else if (!best || isBetter(evaluation, best)) best = evaluation;
  };
  extend(problem.frozen);
  if (!best) throw new Error('The frozen skids break something.');
  return best;
}
