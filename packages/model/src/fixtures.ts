import type { PlanProblem } from './schema/problem.ts';

export interface FixtureLimits {
  /** Infinity when the category has no listed stock. */
  stock: number;
  partsPerSkid: number;
}

/** Returns a look-up of each category's stock and room, with the line's defaults applied. */
export function fixtureLimits(problem: PlanProblem): (category: string) => FixtureLimits {
  const listed = new Map(problem.fixtures.map((fixture) => [fixture.category, fixture]));
  return (category) => {
    const { stock = Infinity, partsPerSkid = problem.line.partsPerSkid } = listed.get(category) ?? {};
    return { stock, partsPerSkid };
  };
}
