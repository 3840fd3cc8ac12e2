import { total } from '../sums.ts';
import { BOUND_TUNING } from '../tuning.ts';

export interface Option {
  skids: number;
  cost: number;
}

/** The options that no other beats in both skids and cost, shortest first. */
export function unbeaten<Choice extends Option>(options: readonly Choice[]): Choice[] {
  const kept: Choice[] = [];
  for (const option of options.toSorted((a, b) => a.skids - b.skids || a.cost - b.cost)) {
    if (option.cost < (kept.at(-1)?.cost ?? Infinity)) kept.push(option);
  }
  return kept;
}

/**
 * One option from each group, which together cost no more than the cheapest choice within `capacity` skids;
 * undefined if none fits. A large table counts skids in coarser units, rounded down, which can only lower the cost.
 */
export function cheapestChoice<Choice extends Option>(
  allOptions: readonly Choice[][],
  capacity: number,
): Choice[] | undefined {
  const groups = allOptions.map(unbeaten);
  const slack = groups.reduce((left, [shortest]) => left - (shortest?.skids ?? Infinity), capacity);
  if (slack < 0) return undefined;
  const optionCount = total(groups, ({ length }) => length);
  const unit = Math.max(1, Math.ceil((slack * optionCount) / BOUND_TUNING.knapsackCells));
  const unitsOf = (group: number, { skids }: Option): number =>
    Math.floor((skids - groups[group][0].skids) / unit);
  // At `[groups so far][units used]`.
  const best = [new Float64Array(Math.floor(slack / unit) + 1)];
  for (const [group, options] of groups.entries()) {
    const before = best[group];
    const next = new Float64Array(before.length).fill(Infinity);
    for (const option of options) {
      const units = unitsOf(group, option);
      for (let used = units; used < next.length; used++)
        next[used] = Math.min(next[used], before[used - units] + option.cost);
    }
    best.push(next);
  }
  const chosen: Choice[] = [];
  for (let [group, used] = [groups.length - 1, best[0].length - 1]; group >= 0; group--) {
    const [option] = groups[group].filter(
      (each) => best[group][used - unitsOf(group, each)] + each.cost === best[group + 1][used],
    );
    chosen.push(option);
    used -= unitsOf(group, option);
  }
  return chosen;
}
