import { blockOf, compileProblem, evaluate, paintedPerItem, type SequenceProblem } from '@paintloop/model';

/** The least cost of a valid sequence, or Infinity: the evaluator judges every arrangement of the free skids. */
export function cheapestOfAll(
  problem: SequenceProblem,
  isEnough = (_cost: number): boolean => false,
): number {
  const compiled = compileProblem(problem);
  const frozen = paintedPerItem(problem, problem.frozen);
  const left = problem.items.map(({ skids }, item) => skids - frozen[item]);
  const sequence = [...problem.frozen];
  let least = Infinity;
  function extend(): void {
    if (left.every((skids) => skids === 0)) {
      const { cost, violations } = evaluate(problem, sequence, compiled);
      if (violations.length === 0) least = Math.min(least, cost);
    }
    for (let item = 0; item < left.length && !isEnough(least); item++) {
      if (left[item] === 0) continue;
      left[item]--;
      sequence.push(blockOf(problem, item, 1));
      extend();
      sequence.pop();
      left[item]++;
    }
  }
  extend();
  return least;
}
