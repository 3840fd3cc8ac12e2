import { overloadWarnings, type Problem } from '@paintloop/model';
import type { Catalogue } from '../catalogue.ts';
import { deadEndWarnings } from './dead-ends.ts';
import { nameWarnings, type Warning } from './names.ts';

/** What a planner should see before solving. None of it stops a run. */
export function problemWarnings(problem: Problem, catalogue?: Catalogue): Warning[] {
  const overloads = problem.kind === 'plan' ? overloadWarnings(problem) : [];
  return [
    ...overloads.map((warning): Warning => ({ ...warning, subject: 'category' })),
    ...nameWarnings(problem, catalogue),
    ...deadEndWarnings(problem),
  ];
}
