import { type Block, evaluate, type Problem, type Result } from '@paintloop/model';
import { inputFigures } from '../../apps/api/src/features/orders/input-figures.ts';
import { partColumns, resultColumns } from '../../apps/api/src/features/runs/result-columns.ts';

/** The columns of a run that ended with this sequence, made as the server makes them. */
export function completedRun(problem: Problem, sequence: Block[]) {
  const { violations, ...figures } = evaluate(problem, sequence);
  if (violations.length > 0) throw new Error(violations[0].message);
  const effort = { algorithm: 'memetic', seed: 1, generations: 1, solveMs: 10, bestFoundMs: 10 };
  const result: Result = { status: 'feasible', ...figures, sequence, ...effort };
  return {
    state: 'COMPLETED' as const,
    problemKind: problem.kind === 'plan' ? ('PLAN' as const) : ('SEQUENCE' as const),
    problem,
    settings: {},
    solverVersion: 'stored',
    result,
    previousColour: problem.line.previous?.colour,
    ...inputFigures(problem),
    ...resultColumns(result),
    ...partColumns(problem, result),
  };
}
