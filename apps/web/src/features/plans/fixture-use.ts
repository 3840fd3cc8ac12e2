import {
  type Block,
  blockPerSkid,
  type FixtureLimits,
  fixtureLimits,
  isPainted,
  type LoadedBlock,
  lastLoaded,
  type PlanProblem,
  stockAt,
} from '@paintloop/model';

export interface FixtureUse extends Pick<FixtureLimits, 'stock' | 'changes'> {
  category: string;
  /** On the ring before the plan's first skid. */
  atStart: number;
  /** The most fixtures on the ring at any one moment. */
  peak: number;
  /** The same within each stretch of laps: one lap each, unless the plan has more than `MOST_PERIODS`. */
  peaks: number[];
  /** The stock at the end of each of those stretches. */
  stocks: number[];
  /** The greatest share of its stock that is in use as one of its skids is loaded. */
  share: number;
}

const MOST_PERIODS = 16;

/** The fixtures of each category that the lap ahead of a plan holds. */
export function fixturesAtStart({ line }: PlanProblem): Map<string, number> {
  const held = new Map<string, number>();
  for (const { category, skids, load = 0 } of lastLoaded(line, line.skidsPerLap).filter(isPainted)) {
    held.set(category, (held.get(category) ?? 0) + skids * load);
  }
  return held;
}

export function fixtureUse(problem: PlanProblem, sequence: readonly Block[]): FixtureUse[] {
  const { laps, skidsPerLap } = problem.line;
  const period = Math.ceil(laps / MOST_PERIODS) * skidsPerLap;
  const ahead = blockPerSkid(lastLoaded(problem.line, skidsPerLap));
  const skids = blockPerSkid(sequence);
  const held = fixturesAtStart(problem);
  const limitsOf = fixtureLimits(problem);
  const uses = new Map<string, FixtureUse>();
  for (const category of new Set([...problem.items.map((item) => item.category), ...held.keys()])) {
    const { stock, changes } = limitsOf(category);
    const atStart = held.get(category) ?? 0;
    uses.set(category, { category, stock, changes, atStart, peak: 0, peaks: [], stocks: [], share: 0 });
  }
  const add = (skid: Block | LoadedBlock | undefined, sign: 1 | -1): FixtureUse | undefined => {
    if (!skid || !isPainted(skid)) return undefined;
    held.set(skid.category, (held.get(skid.category) ?? 0) + sign * (skid.load ?? 0));
    return uses.get(skid.category);
  };
  for (const [position, skid] of skids.entries()) {
    add(position < skidsPerLap ? ahead.at(position - skidsPerLap) : skids[position - skidsPerLap], -1);
    // What is still on the ring from the lap before counts towards this one too.
    for (const each of position % period === 0 ? uses.values() : []) {
      each.peaks.push(held.get(each.category) ?? 0);
      each.stocks.push(stockAt(each, Math.min(position + period, skids.length) - 1));
    }
    const use = add(skid, 1);
    if (!use) continue;
    const inUse = held.get(use.category) ?? 0;
    use.peaks.push(Math.max(use.peaks.pop() ?? 0, inUse));
    use.share = Math.max(use.share, inUse / stockAt(use, position));
  }
  return [...uses.values()].map((use) => ({ ...use, peak: Math.max(use.atStart, ...use.peaks) }));
}
