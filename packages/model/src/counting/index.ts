import type { Backlog, OpenItem } from '../backlog/backlog.ts';
import { countSkids } from '../blocks.ts';
import type { Message } from '../message.ts';
import { type CompiledProblem, compileProblem } from '../rules/compile.ts';
import { RULE_SUBJECTS } from '../rules/rule-type.ts';
import type { Block, LoadedBlock } from '../schema/block.ts';
import type { PlanProblem, Problem, SequenceProblem } from '../schema/problem.ts';
import type { Caution, Counting, Impossibility, InheritedWarning, RuleOverload } from './counting.ts';
import { shortestRuns } from './shortest-runs/index.ts';
import { windows } from './windows.ts';

export type { Caution, Impossibility } from './counting.ts';
export { type OpenSpacing, openSpacings } from './windows.ts';

const COUNTINGS: readonly Counting[] = [windows, shortestRuns];

export function* impossibilitiesOf(
  problem: SequenceProblem,
  compiled: CompiledProblem = compileProblem(problem),
): Generator<Impossibility> {
  for (const subject of RULE_SUBJECTS) {
    const tables = compiled[subject];
    const skids = tables.names.map(() => 0);
    for (const [index, item] of problem.items.entries()) skids[tables.ofItem[index]] += item.skids;
    const frozen = problem.frozen.flatMap((block) => new Array(block.skids).fill(tables.ofItem[block.item]));
    const tally = { ring: compiled.ring, tables, skids, length: countSkids(problem.items), frozen };
    for (const counting of COUNTINGS)
      for (const found of counting.impossibilities(tally)) yield { ...found, subject };
  }
}

/** @param due in order of deadline, and not yet past it */
export function ruleOverloads(
  problem: PlanProblem,
  compiled: CompiledProblem,
  backlog: Backlog,
  due: OpenItem[],
): RuleOverload[] {
  const paintable = due.filter(({ stock }) => stock.greatest > 0);
  // An item is explained by its first overload, and a run that cannot be made is the plainer cause.
  return COUNTINGS.toReversed().flatMap((counting) =>
    counting.overloads(problem, compiled, backlog, paintable),
  );
}

export function inheritedWarnings(compiled: CompiledProblem): InheritedWarning[] {
  return COUNTINGS.flatMap((counting) => [...(counting.warnings?.(compiled) ?? [])]);
}

export function demandNotices(problem: Problem): Message[] {
  return COUNTINGS.flatMap((counting) => counting.notices?.(problem) ?? []);
}

export function cautionsBehind(
  problem: Problem,
  past: readonly LoadedBlock[],
  rest: readonly Block[],
): Caution[] {
  return COUNTINGS.flatMap((counting) => counting.cautions?.(problem, past, rest) ?? []);
}
