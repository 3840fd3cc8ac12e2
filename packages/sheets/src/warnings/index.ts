import { compileProblem, overloadWarnings, type Problem } from '@paintloop/model';
import type { NamedEntries } from '../catalogue.ts';
import { countWarnings } from './counts.ts';
import { deadEndWarnings } from './dead-ends.ts';
import { idleNameWarnings } from './idle-names.ts';
import { nameWarnings, type Warning } from './names.ts';
import { unpricedWarnings } from './unpriced.ts';

/** What a planner should see before solving. None of it stops a run. */
export function problemWarnings(problem: Problem, catalogue?: NamedEntries): Warning[] {
  const misnamed = nameWarnings(problem, catalogue);
  const warned = new Set(misnamed.flatMap(({ name, suggestion }) => [name, suggestion]));
  const compiled = compileProblem(problem);
  const overloads = problem.kind === 'plan' ? overloadWarnings(problem, compiled) : [];
  return [
    ...overloads.map((warning): Warning => ({ subject: 'category', ...warning })),
    ...countWarnings(problem, compiled),
    ...misnamed,
    ...idleNameWarnings(problem, warned, catalogue),
    ...unpricedWarnings(problem, compiled),
    ...deadEndWarnings(compiled),
  ];
}
