import type { RuleOverload } from '../counting/counting.ts';
import { ruleOverloads } from '../counting/index.ts';
import { groupedBy } from '../group-by.ts';
import { leastThat } from '../least-that.ts';
import { type CompiledProblem, compileProblem } from '../rules/compile.ts';
import type { PlanProblem } from '../schema/problem.ts';
import { type Backlog, type OpenItem, skidsOf } from './backlog.ts';

/**
 * Proof by counting that no plan paints all that is due by the deadline of `last`.
 * An item is among the `items` of one overload of each kind at most: the one that says most about it.
 */
export type Overload =
  | RuleOverload
  | ({ items: OpenItem[]; last: OpenItem } & (
      | { kind: 'passed' }
      | { kind: 'stock'; parts: number; carried: number; extraFixtures: number }
      | { kind: 'skids'; needed: number; primers: number }
    ));

/** Parts that are not yet due when the plan ends may wait, and count for nothing here. */
export function overloadsOf(
  problem: PlanProblem,
  backlog: Backlog,
  compiled: CompiledProblem = compileProblem(problem),
): Overload[] {
  const due = backlog.items.filter((open) => open.due <= backlog.length);
  const passed = due.filter(({ deadline }) => deadline <= backlog.opening);
  const open = due.slice(passed.length);
  return [
    ...groupedBy(passed, ({ item, due, deadline }) => problem.items[item].due ?? `${due} ${deadline}`).map(
      (items): Overload => ({ kind: 'passed', items, last: items[0] }),
    ),
    ...groupedBy(open, ({ category }) => category).flatMap(stockOverloads),
    ...ruleOverloads(problem, compiled, backlog, open),
    ...skidOverloads(problem, backlog, open),
  ];
}

/** Each item of a category goes with the deadline, its own or a later one, that takes the most fixtures. */
function stockOverloads(items: OpenItem[]): Overload[] {
  const [{ stock }] = items;
  if (stock.least === Infinity) return [];
  const overloads: Extract<Overload, { kind: 'stock' }>[] = [];
  let parts = items.reduce((total, open) => total + open.parts, 0);
  for (const group of groupedBy(items, ({ deadline }) => deadline).reverse()) {
    const [last] = group;
    const carries = stock.carriedBy(last.deadline);
    const soFar = overloads.at(-1)?.extraFixtures ?? 0;
    // Where no stock would do, the line is at fault. Its count leaves out a category that has no fixtures.
    const wanted = stock.greatest === 0 ? Math.min(parts, carries(Infinity)) : parts;
    if (carries(soFar) < wanted && carries(Infinity) >= wanted) {
      const extraFixtures = leastThat((extra) => carries(extra) >= wanted, 1, 2 ** 50);
      overloads.push({ kind: 'stock', items: [], last, parts, carried: carries(0), extraFixtures });
    }
    overloads.at(-1)?.items.push(...group);
    for (const open of group) parts -= open.parts;
  }
  return overloads;
}

/** Each item goes with the first deadline, from its own on, that has too few skids before it. */
function skidOverloads({ line }: PlanProblem, backlog: Backlog, items: OpenItem[]): Overload[] {
  const overloads: Overload[] = [];
  const colours = new Set<string>();
  const paintable = items.filter(({ stock }) => stock.greatest > 0);
  let [skids, counted, explained] = [0, 0, 0];
  for (const group of groupedBy(paintable, ({ deadline }) => deadline)) {
    for (const open of group) {
      skids += skidsOf(open);
      colours.add(open.colour);
    }
    counted += group.length;
    const mayGoOn = backlog.colour === undefined || colours.has(backlog.colour);
    const firstChange = mayGoOn ? 0 : Math.max(0, line.primerSkids - backlog.primers);
    const primers = firstChange + (colours.size - 1) * line.primerSkids;
    const [last] = group;
    if (skids + primers <= last.deadline - backlog.opening) continue;
    const items = paintable.slice(explained, counted);
    overloads.push({ kind: 'skids', items, last, needed: skids + primers, primers });
    explained = counted;
  }
  return overloads;
}
