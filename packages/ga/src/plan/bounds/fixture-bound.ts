import { groupedBy, isPainted } from '@paintloop/model';
import { BOUND_TUNING } from '../tuning.ts';
import type { VisitBound } from './visit-bound.ts';
import { needsOf, type Visits, waysToVisit } from './visits.ts';
import { total, type Workload } from './workload.ts';

// A category's peak is the most skids of it that the ring ever holds. Every skid by which the ring then holds
// fewer is a fixture change, and at the end it holds one lap. So the changes are at least the peaks, less a lap.

/** The least peak of each category, from the ring at the opening and what is due. Primer and empty skids count as one. */
function leastPeaks({ ring, lots, lap, opening }: Workload): Map<string | undefined, number> {
  const peaks = new Map<string | undefined, number>();
  for (const block of ring) {
    const category = isPainted(block) ? block.category : undefined;
    peaks.set(category, (peaks.get(category) ?? 0) + block.skids);
  }
  for (const group of groupedBy(lots, ({ category }) => category)) {
    let due = 0;
    for (const { category, skids, deadline } of group) {
      due += skids;
      const laps = Math.ceil((deadline - opening) / lap);
      peaks.set(category, Math.max(peaks.get(category) ?? 0, Math.ceil(due / laps)));
    }
  }
  return peaks;
}

/** Among the open skids. A category with nothing to paint in the last lap loses its whole peak. */
export function fewestFixtureChanges(workload: Workload): number {
  const { lots, lap, opening, length } = workload;
  const peaks = [...leastPeaks(workload)];
  const staying = new Set(
    lots.filter(({ deadline }) => deadline > length - lap).map(({ category }) => category),
  );
  const gone = peaks.filter(
    ([category]) => category !== undefined && !staying.has(category) && length - opening >= lap,
  );
  return Math.max(
    total(peaks, ([, peak]) => peak) - lap,
    total(gone, ([, peak]) => peak),
  );
}

/**
 * Bounds on changeovers and fixture changes together. Few visits make high peaks, since a colour's skids of
 * a category are then packed into few stretches. A peak is at least any weighted mean of those that the colours
 * force, which lets each colour pay for its share; the shares move towards the highest bound.
 */
export function* boundsWithPeaks(workload: Workload, visitBound: VisitBound): Generator<number, void> {
  const { colours, lap, opening, length, problem } = workload;
  const floors = leastPeaks(workload);
  const ways: Visits[][] = [];
  for (const colour of colours.keys()) {
    ways.push(waysToVisit(workload, colour, Math.ceil((length - opening) / lap)));
    yield 0;
  }
  const needs = colours.map((colour) =>
    needsOf(colour).map((need) => ({ ...need, floor: floors.get(need.category) ?? 0, share: 1, peak: 1 })),
  );
  const byCategory = groupedBy(needs.flat(), ({ category }) => category);
  const base = total([...floors.values()], (floor) => floor) - lap;
  const peakOf = ({ floor, skids }: { floor: number; skids: number }, { stretches }: Visits): number =>
    Math.max(floor, Math.ceil(skids / stretches));
  for (let round = 1; round <= BOUND_TUNING.peaks.rounds; round++) {
    for (const group of byCategory) {
      const highest = Math.max(...group.map(({ peak }) => peak));
      for (const need of group)
        need.share *= Math.exp((BOUND_TUNING.peaks.pace / Math.sqrt(round)) * (need.peak / highest - 1));
      const shares = total(group, ({ share }) => share);
      for (const need of group) need.share /= shares;
    }
    const chosen = visitBound.cheapest(
      ways,
      (way) =>
        problem.fixtureChangeCost *
        total(needs[way.colour], (need) => need.share * (peakOf(need, way) - need.floor)),
    );
    if (!chosen) return;
    yield chosen.cost + problem.fixtureChangeCost * base;
    for (const way of chosen.ways) for (const need of needs[way.colour]) need.peak = peakOf(need, way);
  }
}
