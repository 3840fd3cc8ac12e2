import { countSkids, isPainted } from '../blocks.ts';
import { fixtureLimits } from '../fixtures.ts';
import { LIMITS } from '../limits.ts';
import { lastLoaded, lastPainted, type Past } from '../loaded.ts';
import { nameKey } from '../names.ts';
import { countFieldsOf, countIn } from '../rules/rule-fields.ts';
import { RULE_SUBJECTS } from '../rules/rule-type.ts';
import type { Block, LoadedBlock } from '../schema/block.ts';
import type { Problem } from '../schema/problem.ts';

/** A problem's line, behind as much of this past as matters. A ring becomes an open line: its start is given. */
export function lineBehind(problem: Problem, { previous, loaded = [] }: Past): Problem['line'] {
  const past = inFormOf(problem, loaded).map((block): LoadedBlock => {
    if (!isPainted(block)) return { fill: block.fill, skids: block.skids };
    const { category, colour, skids, load } = block;
    return { category, colour, skids, ...(load && { load }) };
  });
  const last = lastPainted({ previous, loaded: past });
  return {
    ...problem.line,
    ...(problem.kind === 'sequence' && { topology: 'open' }),
    ...(last && { previous: { category: last.category, colour: last.colour } }),
    loaded: lastLoaded({ loaded: past }, Math.min(reachInto(past, problem), LIMITS.skids)),
  } as Problem['line'];
}

/** Blocks as a problem of this kind has them. A sequence does not say what its skids carry, so a plan takes them to be full. */
export function inFormOf<B extends Block | LoadedBlock>(problem: Problem, blocks: readonly B[]): B[] {
  if (problem.kind === 'sequence') {
    return blocks.flatMap((block) => (isPainted(block) ? { ...block, load: undefined } : []));
  }
  const fixtures = problem.fixtures.map((fixture) => ({ ...fixture, category: nameKey(fixture.category) }));
  const limitsOf = fixtureLimits({ ...problem, fixtures });
  return blocks.map((block) =>
    isPainted(block)
      ? { ...block, load: block.load ?? limitsOf(nameKey(block.category)).partsPerSkid }
      : block,
  );
}

/** How far back a problem looks. Colour rules look through primer and empty skids, so they count painted ones. */
export function lookBackOf({ line, rules }: Problem): { skids: number; painted: number } {
  const counts = rules.flatMap((rule) => countFieldsOf(rule).map((field) => countIn(rule, field)));
  const painted = Math.max(1, ...counts);
  return { skids: Math.max('skidsPerLap' in line ? line.skidsPerLap : 0, painted), painted };
}

/** How many of the last skids matter: a lap, what any rule counts, and the whole of the runs that end the line. */
function reachInto(past: LoadedBlock[], problem: Problem): number {
  const last = past.findLast(isPainted);
  const runs = RULE_SUBJECTS.map((subject) => {
    const name = nameKey(last?.[subject] ?? '');
    const other = past.findLastIndex((block) => isPainted(block) && nameKey(block[subject]) !== name);
    return countSkids(past.slice(other + 1));
  });
  return Math.max(lookBackOf(problem).skids, ...runs);
}
