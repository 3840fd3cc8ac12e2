export interface Option {
  skids: number;
  cost: number;
}

/** The most cells of the table that are filled. */
const CELL_BUDGET = 1_000_000;

/**
 * At most the least cost of one option from each group within `capacity` skids; Infinity if none fit.
 * A large table counts skids in coarser units, rounded down, which can only lower the answer.
 */
export function cheapestChoice(groups: Option[][], capacity: number): number {
  const shortest = groups.map((options) =>
    options.reduce((least, { skids }) => Math.min(least, skids), Infinity),
  );
  const slack = shortest.reduce((left, skids) => left - skids, capacity);
  if (slack < 0) return Infinity;
  const optionCount = groups.reduce((count, options) => count + options.length, 0);
  const unit = Math.max(1, Math.ceil((slack * optionCount) / CELL_BUDGET));
  let best = new Float64Array(Math.floor(slack / unit) + 1);
  for (const [group, options] of groups.entries()) {
    const next = new Float64Array(best.length).fill(Infinity);
    for (const { skids, cost } of options) {
      const units = Math.floor((skids - shortest[group]) / unit);
      for (let used = units; used < best.length; used++)
        next[used] = Math.min(next[used], best[used - units] + cost);
    }
    best = next;
  }
  return best[best.length - 1];
}
