import { groupedBy, isPainted } from '@paintloop/model';
import { sum, total } from '../sums.ts';
import { BOUND_TUNING } from '../tuning.ts';
import type { VisitBound } from './visit-bound.ts';
import { needsOf, type Visits, waysToVisit } from './visits.ts';
import type { Workload } from './workload.ts';

// A category's peak is the most skids of it that the ring ever holds. Every skid by which the ring then holds
// fewer is a fixture change, and at the end it holds one lap. So the changes are at least the peaks, less a lap.

/** What a colour paints of a category, and its share of that category's peak. */
interface SharedNeed {
  skids: number;
  /** The peak that the category has anyway, and the one that this colour gives it. */
  floor: number;
  peak: number;
  share: number;
}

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
  const { colours, lap, problem } = workload;
  const floors = leastPeaks(workload);
  const needs = colours.map((colour) =>
    needsOf(colour).map((need) => ({ ...need, floor: floors.get(need.category) ?? 0, share: 1, peak: 1 })),
  );
  const byCategory = groupedBy(needs.flat(), ({ category }) => category);
  const base = sum(floors.values()) - lap;
  const ways: Visits[][] = [];
  for (const colour of colours.keys()) {
    const enough = Math.max(...needs[colour].map(({ skids, floor }) => Math.ceil(skids / floor)));
    const all = waysToVisit(workload, colour, enough);
    ways.push(all.flatMap((way) => splitBySpan(way, needs[colour], lap)));
    yield 0;
  }
  for (let round = 1; round <= BOUND_TUNING.peaks.rounds; round++) {
    for (const group of byCategory) {
      const highest = Math.max(...group.map(({ peak }) => peak));
      for (const need of group)
        need.share *= Math.exp((BOUND_TUNING.peaks.pace / Math.sqrt(round)) * (need.peak / highest - 1));
      const shares = total(group, ({ share }) => share);
      for (const need of group) need.share /= shares;
    }
    for (const ofColour of needs) ofColour.sort((a, b) => a.share - b.share);
    const chosen = visitBound.cheapest(
      ways,
      (way) => problem.fixtureChangeCost * setPeaks(way, needs[way.colour]),
    );
    if (!chosen) return;
    yield chosen.cost + problem.fixtureChangeCost * base;
    for (const way of chosen.ways) setPeaks(way, needs[way.colour]);
  }
}

/** Spreads each need evenly over the stretches. Returns the skids that the whole laps then leave to the rests. */
function spreadEvenly({ stretches, laps }: Visits, needs: SharedNeed[]): number {
  let rest = 0;
  for (const need of needs) {
    need.peak = Math.max(need.floor, Math.ceil(need.skids / stretches));
    rest += Math.max(0, need.skids - laps * need.peak);
  }
  return rest;
}

/**
 * Sets the cheapest peaks that a way allows, and returns what the colour's shares of them come to.
 * What its rests have no room for must go on its whole laps, and raises the peaks.
 * @param needs in rising order of share
 */
function setPeaks(way: Visits, needs: SharedNeed[]): number {
  let excess = spreadEvenly(way, needs) - way.mostRest;
  let shares = 0;
  for (const need of needs) {
    const moved = Math.min(excess, need.skids - way.laps * need.peak);
    if (moved > 0) {
      need.peak += moved / way.laps;
      excess -= moved;
    }
    shares += need.share * (need.peak - need.floor);
  }
  return shares;
}

/** Where the length of its rests matters to the peaks, a way is told apart by how far it is drawn out. */
function splitBySpan(way: Visits, needs: SharedNeed[], lap: number): Visits[] {
  const whole = way.laps * lap;
  const ample = whole + spreadEvenly(way, needs) - way.span;
  if (way.laps === 0 || ample <= 0) return [way];
  const spans = [...new Set(BOUND_TUNING.peaks.spans.map((share) => way.span + Math.ceil(share * ample)))];
  return spans.map((span, index) => ({ ...way, span, mostRest: (spans[index + 1] ?? Infinity) - 1 - whole }));
}
