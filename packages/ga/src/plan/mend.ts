import type { Instance } from './instance.ts';
import { type Layout, layoutOf } from './layout.ts';
import { Loader } from './loader.ts';
import { hasEndedRun, type Run, runsIn, type ShortestRuns } from './shortest-runs.ts';
import { NONE } from './values.ts';

/** A valid plan made of any layout: skids stay where they are, and those that break something are lightened or emptied. */
export function mended(instance: Instance, wanted: Layout): Layout {
  const { opening, ending, shortestRuns } = instance;
  let fixedUntil = opening;
  let layout = trimmed(instance, wanted);
  for (;;) {
    const faulty = shortestRuns
      .map((rule) => ({ rule, split: wronglySplit(rule, layout, opening) }))
      .find(({ split }) => split.length > 0);
    if (!faulty) return layout;
    const { rule, split } = faulty;
    const cutsFrozenRun = split.some((runs) => runs.some((run) => run.isFrozen && run.isShort));
    if (cutsFrozenRun && fixedUntil < opening + ending.length) fixedUntil = putEnding(instance, layout);
    else {
      for (const { from, to } of split.flatMap((runs) => toDrop(rule, runs, fixedUntil)))
        layout.item.fill(NONE, from, to);
    }
    layout = trimmed(instance, layout);
  }
}

/** The valid plan that paints no more than it must. */
export function leastPlan(instance: Instance): Layout {
  const layout = layoutOf(instance, instance.problem.frozen);
  putEnding(instance, layout);
  return layout;
}

/** Writes the skids that finish the frozen runs. Returns the position after them. */
export function putEnding({ opening, ending }: Instance, layout: Layout): number {
  for (const [offset, { item, load }] of ending.entries()) {
    layout.item[opening + offset] = item;
    layout.load[opening + offset] = load;
  }
  return opening + ending.length;
}

function trimmed(instance: Instance, { item, load }: Layout): Layout {
  const loader = new Loader(instance);
  for (let position = instance.opening; position < instance.length; position++) {
    const wanted = item[position];
    loader.put(wanted, wanted === NONE ? 0 : Math.min(load[position], loader.mostLoad(wanted)));
  }
  return loader.layout;
}

/** The runs of each value that has a short one beside others. */
function wronglySplit(rule: ShortestRuns, layout: Layout, opening: number): Run[][] {
  return runsIn(rule, layout.item, opening).filter((runs, value) => {
    const count = runs.length + +hasEndedRun(rule, value);
    return count > 1 && (rule.isSpent[value] === 1 || runs.some(({ isShort }) => isShort));
  });
}

/** The short runs of a value give way, but for one that cannot, or the longest if it has no others. */
function toDrop(rule: ShortestRuns, runs: Run[], fixedUntil: number): Run[] {
  const [{ value }] = runs;
  const isFixed = (run: Run): boolean => run.isFrozen || run.from < fixedUntil;
  if (rule.isSpent[value] || runs.some((run) => run.isShort && isFixed(run)))
    return runs.filter((run) => !isFixed(run));
  const short = runs.filter(({ isShort }) => isShort);
  const isAllShort = short.length === runs.length && !hasEndedRun(rule, value);
  return short.sort((a, b) => b.skids - a.skids).slice(+isAllShort);
}
