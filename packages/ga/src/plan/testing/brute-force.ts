import {
  type Block,
  blockOf,
  COST_TOLERANCE,
  compareSequences,
  compileProblem,
  countSkids,
  deadlinesOf,
  type Evaluation,
  evaluate,
  fixtureLimits,
  type PlanProblem,
  weightedShortfallOf,
} from '@paintloop/model';
import { isBetter } from '../../search/answer.ts';

type Outcome = Evaluation & { moved: number };

export function movedIn(problem: PlanProblem, sequence: Block[]): number {
  const { keepCloseTo } = problem;
  return keepCloseTo ? compareSequences({ problem, sequence: keepCloseTo }, { problem, sequence }).moved : 0;
}

function beats(a: Outcome, b: Outcome): boolean {
  const isAsShort = Math.abs(weightedShortfallOf(a) - weightedShortfallOf(b)) < COST_TOLERANCE;
  return isAsShort && a.moved !== b.moved ? a.moved < b.moved : isBetter(a, b);
}

/** Tries every skid at every position, with the model's evaluator as the only judge. Undefined if no plan is valid. */
export function bruteForce(problem: PlanProblem): Outcome | undefined {
  const { skidsPerLap, laps, primerSkids } = problem.line;
  const compiled = compileProblem(problem);
  const limitsOf = fixtureLimits(problem);
  const choices: Block[] = problem.items.flatMap(({ category }, item) =>
    Array.from({ length: limitsOf(category).partsPerSkid }, (_, less) => blockOf(problem, item, 1, less + 1)),
  );
  // A primer skid does all that an empty one does.
  choices.push({ fill: primerSkids > 0 ? 'primer' : 'empty', skids: 1 });
  let best: Outcome | undefined;
  const extend = (blocks: Block[]): void => {
    const evaluation = evaluate(problem, blocks, compiled);
    const isWhole = countSkids(blocks) === skidsPerLap * laps;
    // A short run may still grow.
    if (evaluation.violations.some(({ code }) => isWhole || !['wrongLength', 'runTooShort'].includes(code)))
      return;
    if (!isWhole) {
      for (const choice of choices) extend([...blocks, choice]);
      return;
    }
    const outcome = { ...evaluation, moved: movedIn(problem, blocks) };
    if (!best || beats(outcome, best)) best = outcome;
  };
  extend(problem.frozen);
  return best;
}

/** Whether some plan paints all that is due within it. */
export function canMeetDates(problem: PlanProblem): boolean {
  const dues = deadlinesOf(problem);
  const length = problem.line.skidsPerLap * problem.line.laps;
  // The best plan then paints all that is due if any does.
  const items = problem.items.map((item, index) => ({ ...item, priority: dues[index] > length ? 1 : 1000 }));
  const best = bruteForce({ ...problem, items });
  return best !== undefined && weightedShortfallOf(best) < 1000;
}
