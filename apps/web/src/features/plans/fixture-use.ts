import { type Block, blockPerSkid, fixtureLimits, isPainted, type PlanProblem } from '@paintloop/model';

export interface FixtureUse {
  category: string;
  /** Infinity when unlimited. */
  stock: number;
  /** The most fixtures on the ring at any one moment. */
  peak: number;
  /** The same within each stretch of laps: one lap each, unless the plan has more than `MOST_PERIODS`. */
  peaks: number[];
}

const MOST_PERIODS = 16;

export function fixtureUse(problem: PlanProblem, sequence: readonly Block[]): FixtureUse[] {
  const { laps, skidsPerLap } = problem.line;
  const period = Math.ceil(laps / MOST_PERIODS) * skidsPerLap;
  const skids = blockPerSkid(sequence);
  const tallies = new Map(
    problem.items.map(({ category }) => [category, { inUse: 0, peaks: [] as number[] }]),
  );
  const add = (skid: Block | undefined, sign: 1 | -1): void => {
    const tally = skid && isPainted(skid) && tallies.get(skid.category);
    if (!tally) return;
    tally.inUse += sign * (skid.load ?? 0);
    const { peaks } = tally;
    peaks[peaks.length - 1] = Math.max(peaks[peaks.length - 1], tally.inUse);
  };
  for (const [position, skid] of skids.entries()) {
    add(skids[position - skidsPerLap], -1);
    // What is still on the ring from the lap before counts towards this one too.
    if (position % period === 0) for (const tally of tallies.values()) tally.peaks.push(tally.inUse);
    add(skid, 1);
  }
  const limitsOf = fixtureLimits(problem);
  return [...tallies].map(([category, { peaks }]) => ({
    category,
    stock: limitsOf(category).stock,
    peak: Math.max(...peaks),
    peaks,
  }));
}
