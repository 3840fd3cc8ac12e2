import { z } from 'zod';
import { InputError } from '../input-error.ts';
import { firstSpellings } from '../names.ts';
import { respellRule } from '../rules/rule-fields.ts';
import { consistencyFaults, listLengthFaults } from './consistency.ts';
import { parseWith } from './parse-with.ts';
import { type Problem, problemSchema, type UncheckedProblem } from './problem.ts';

/** Generated code reads a large cost matrix several times as fast. Zod falls back where a page forbids it. */
let compiledSchema: typeof problemSchema | undefined;

/**
 * Validates a problem, fills in its defaults and gives each name one spelling, so that all later
 * code compares names with `===`. The input is left as it was; parsing the output changes nothing.
 * @throws InputError naming every field at fault
 */
export function parseProblem(input: unknown): Problem {
  const tooLong = listLengthFaults(input);
  if (tooLong.length > 0) throw new InputError(tooLong);
  compiledSchema ??= z.compile(problemSchema);
  const problem = parseWith(compiledSchema, input);
  unifySpellings(problem);
  const faults = consistencyFaults(problem);
  if (faults.length > 0) throw new InputError(faults);
  const named = (blocks: UncheckedProblem['frozen']): unknown[] =>
    blocks.map((block) => {
      if ('fill' in block) return block;
      const { category, colour } = problem.items[block.item];
      return { ...block, category, colour };
    });
  const earlier = problem.kind === 'plan' &&
    problem.keepCloseTo && { keepCloseTo: named(problem.keepCloseTo) };
  return { ...problem, frozen: named(problem.frozen), ...earlier } as Problem;
}

/** Items come first, so a result shows the order's spelling of a name rather than a rule's. */
function unifySpellings(problem: UncheckedProblem): void {
  const spell = { colour: firstSpellings(), category: firstSpellings() };
  const ofPlan = problem.kind === 'plan' ? [...problem.fixtures, ...(problem.keepCloseTo ?? [])] : [];
  const named = [
    ...problem.items,
    problem.line.previous ?? {},
    ...problem.frozen,
    ...ofPlan,
    ...(problem.line.loaded ?? []),
  ];
  for (const entry of named as { colour?: string; category?: string }[]) {
    if (entry.colour !== undefined) entry.colour = spell.colour(entry.colour);
    if (entry.category !== undefined) entry.category = spell.category(entry.category);
  }
  problem.rules = problem.rules.map((rule) => respellRule(rule, spell[rule.on]));
  for (const step of problem.changeover.costs) {
    step.from = spell.colour(step.from);
    step.to = spell.colour(step.to);
  }
}
