import { type CompiledProblem, type PaintedBlock, type RuleTables, runsBy } from '@paintloop/model';

interface Run {
  value: number;
  skids: number;
}

/** What the frozen skids and the ends of the line mean for one subject's rules. */
export interface FrozenEnds {
  /** The run that the last free skid leads into. An open line has none. */
  head: Run | undefined;
  /** The run that the first free skid follows, with its part in `line.loaded`. `line.previous` has no skids. */
  tail: Run | undefined;
  through: boolean;
  /** Forbidden steps and overlong runs among the frozen skids. */
  faults: number;
  runs: Run[];
}

export function frozenEnds(frozen: readonly PaintedBlock[], tables: RuleTables, ring: boolean): FrozenEnds {
  const { ofItem, previous, forbidden, cannotOpen, maxRun, names } = tables;
  // A loaded run that is too long already is no fault, and like a full one has room for nothing.
  const loaded =
    previous === undefined
      ? undefined
      : { value: previous, skids: Math.min(tables.previousRun, maxRun[previous]) };
  const values = frozen.map(({ item, skids }): Run => ({ value: ofItem[item], skids }));
  const runs = runsBy(values, ({ value }) => value);
  let faults = 0;
  let from = previous;
  for (const run of runs) {
    const { value } = run;
    if (from !== undefined) faults += forbidden[from * names.length + value];
    else if (!ring) faults += cannotOpen[value];
    faults += (run.skids - 1) * forbidden[value * names.length + value];
    if (run === runs[0] && value === loaded?.value) run.skids += loaded.skids;
    if (run.skids > maxRun[value]) faults++;
    from = value;
  }
  return {
    head: ring ? runs[0] : undefined,
    tail: runs.at(-1) ?? loaded,
    through: ring && runs.length === 1,
    faults,
    runs,
  };
}

export function frozenCost({ colour, changeoverCost }: CompiledProblem, { runs }: FrozenEnds): number {
  let cost = 0;
  let from = colour.previous;
  for (const { value } of runs) {
    if (from !== undefined) cost += changeoverCost[from * colour.names.length + value];
    from = value;
  }
  return cost;
}
