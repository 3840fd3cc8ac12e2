import type { Fixture, PlanProblem } from './schema/problem.ts';

export interface FixtureLimits {
  /** Until the first of `changes`. Infinity when the category has no listed stock. */
  stock: number;
  changes: NonNullable<Fixture['changes']>;
  partsPerSkid: number;
}

/** Returns a look-up of each category's stock and room, with the line's defaults applied. */
export function fixtureLimits(problem: PlanProblem): (category: string) => FixtureLimits {
  const listed = new Map(problem.fixtures.map((fixture) => [fixture.category, fixture]));
  return (category) => {
    const {
      stock = Infinity,
      changes = [],
      partsPerSkid = problem.line.partsPerSkid,
    } = listed.get(category) ?? {};
    return { stock, changes, partsPerSkid };
  };
}

/** The stock by which the skid at `position` is judged. */
export function stockAt({ stock, changes }: Omit<FixtureLimits, 'partsPerSkid'>, position: number): number {
  let [low, high] = [0, changes.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (changes[middle].fromSkid <= position) low = middle + 1;
    else high = middle;
  }
  return low === 0 ? stock : changes[low - 1].stock;
}

/** A fixture for a plan that begins so many skids later. */
export function fixtureFrom({ changes = [], ...fixture }: Fixture, skids: number): Fixture {
  const reached = changes.findLast(({ fromSkid }) => fromSkid <= skids);
  const later = changes.flatMap(({ fromSkid, stock }) =>
    fromSkid > skids ? { fromSkid: fromSkid - skids, stock } : [],
  );
  return {
    ...fixture,
    ...(reached && { stock: reached.stock }),
    ...(later.length > 0 && { changes: later }),
  };
}
