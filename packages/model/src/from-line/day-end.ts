import { blockPerSkid, countSkids, isPainted, lengthOf, paintedPerItem } from '../blocks.ts';
import { fixtureLimits } from '../fixtures.ts';
import type { Block } from '../schema/block.ts';
import type { PlanProblem, Problem } from '../schema/problem.ts';
import { isRush } from './demand-at.ts';

/**
 * A plan is whole laps from wherever it begins, and a solver has no reason to finish early. So it is
 * held to `end`, or to where rush parts that are not `listed` can be done if that is later.
 */
export function withEnd(problem: Problem, listed: readonly Block[], end: number | undefined): Problem {
  if (problem.kind !== 'plan' || end === undefined) return problem;
  const spareSkids = lengthOf(problem) - Math.max(end, rushEnd(problem, listed));
  return spareSkids > 0 ? { ...problem, line: { ...problem.line, spareSkids } } : problem;
}

/** Where the rush parts end if they follow the frozen skids, each skid as soon as the ring has fixtures for it. */
function rushEnd(problem: PlanProblem, list: readonly Block[]): number {
  const { skidsPerLap, primerSkids, loaded = [] } = problem.line;
  const length = lengthOf(problem);
  const limitsOf = fixtureLimits(problem);
  const [frozen, listed] = [problem.frozen, list].map((blocks) => paintedPerItem(problem, blocks));
  const ring = blockPerSkid([...loaded, ...problem.frozen]).map((skid) =>
    isPainted(skid) ? { category: skid.category, load: skid.load ?? 0 } : undefined,
  );
  const past = countSkids(loaded);
  for (const [index, item] of problem.items.entries()) {
    const { partsPerSkid, stock } = limitsOf(item.category);
    let left = item.parts - frozen[index];
    if (!isRush(item) || listed[index] === item.parts || stock === 0) continue;
    // The rules may ask for another colour on the way.
    ring.length += 2 * primerSkids + Number(problem.rules.length > 0);
    const { category } = item;
    const loadAt = (place: number): number => (ring[place]?.category === category ? ring[place].load : 0);
    let inUse = 0;
    for (let back = 1; back <= skidsPerLap; back++) inUse += loadAt(ring.length - back);
    while (left > 0 && ring.length - past < length) {
      inUse -= loadAt(ring.length - skidsPerLap);
      const wanted = Math.min(left, partsPerSkid, stock);
      const load = inUse + wanted <= stock ? wanted : 0;
      ring.push({ category, load });
      inUse += load;
      left -= load;
    }
    if (left > 0) return length;
  }
  return ring.length - past;
}
