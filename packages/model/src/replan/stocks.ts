import { countSkids } from '../blocks.ts';
import { type FixtureLimits, fixtureFrom, fixtureLimits, stockAt } from '../fixtures.ts';
import { nameKey } from '../names.ts';
import type { Fixture, PlanProblem, Problem } from '../schema/problem.ts';
import { loadedViolations } from './loaded-violations.ts';

type Changes = FixtureLimits['changes'];

/** Returns a look-up of the parent's fixtures, however the category is spelt now. */
function fixturesOf(parent: Problem): (category: string) => Fixture | undefined {
  const fixtures = parent.kind === 'plan' ? parent.fixtures : [];
  const byKey = new Map(fixtures.map((fixture) => [nameKey(fixture.category), fixture]));
  return (category) => byKey.get(nameKey(category));
}

function areSame(a: Changes, b: Changes): boolean {
  return (
    a.length === b.length &&
    a.every(({ fromSkid, stock }, index) => fromSkid === b[index].fromSkid && stock === b[index].stock)
  );
}

/**
 * The fixtures of a replan. The frozen skids keep the stock that they were loaded under, so a stock
 * that cannot have held for them becomes a change from the first open skid.
 */
export function stocksInMidPlan(parent: Problem, problem: PlanProblem): Fixture[] {
  const open = countSkids(problem.frozen);
  if (open === 0) return problem.fixtures;
  const [earlier, limitsOf] = [fixturesOf(parent), fixtureLimits(problem)];
  const exceeded = new Set(
    loadedViolations(problem).flatMap(({ code, item = 0 }) =>
      code === 'outOfFixtures' ? problem.items[item].category : [],
    ),
  );
  const soFar = (changes: Changes): Changes => changes.filter(({ fromSkid }) => fromSkid <= open);
  return problem.fixtures.map((fixture) => {
    const limits = limitsOf(fixture.category);
    const { stock, changes = [] } = earlier(fixture.category) ?? {};
    // A new figure is today's, and must not be hidden by a change that an earlier replan made.
    const isHidden =
      fixture.stock !== stock && soFar(changes).length > 0 && areSame(soFar(changes), soFar(limits.changes));
    if (!isHidden && !exceeded.has(fixture.category)) return fixture;
    const now = isHidden ? limits.stock : stockAt(limits, open);
    const later = limits.changes.filter(({ fromSkid }) => fromSkid > open);
    if (now === Infinity) return { ...fixture, changes: later };
    const past = changes.filter(({ fromSkid }) => fromSkid < open);
    const { stock: _, ...rest } = fixture;
    return {
      ...rest,
      ...(stock !== undefined && { stock }),
      changes: [...past, { fromSkid: open, stock: now }, ...later],
    };
  });
}

/** The fixtures of the next shift. Changes that are the parent's count its skids, and move back by its length. */
export function stocksAfter(parent: Problem, length: number, fixtures: Fixture[]): Fixture[] {
  const earlier = fixturesOf(parent);
  return fixtures.map((fixture) => {
    const { changes = [], ...rest } = fixture;
    const before = earlier(fixture.category);
    if (changes.length === 0 || !areSame(changes, before?.changes ?? [])) return fixture;
    const { stock, changes: later } = fixtureFrom(fixture, length);
    // A new figure is today's, and replaces the one that the parent had reached.
    const isInherited = stock !== undefined && fixture.stock === before?.stock;
    return { ...rest, ...(isInherited && { stock }), ...(later && { changes: later }) };
  });
}
