import {
  countSkids,
  DEFAULT_PRICES,
  dueInstant,
  type Fixture,
  isPlantTime,
  itemOfRow,
  type OrderRow,
  type Prices,
  type Problem,
  type ProblemInput,
  priced,
  rowOfItem,
  timeSchema,
} from '@paintloop/model';

export type OrderLine = Omit<OrderRow, 'quantity'> & {
  /** Skids, or in a plan parts. 0 cancels the line; null is a field left empty. */
  quantity: number | null;
};

/** The replan form. Its first lines are the items of the old problem, in their order. */
export interface OrderChange {
  loadedSkids: number | null;
  lines: OrderLine[];
  /** Plans only. */
  laps: number | null;
  /** The stocks that were edited, as pairs of category and stock; null is unlimited. */
  stocks: [string, number | null][];
  /** Plans only. Without it, as little as possible is changed. */
  wantsBest?: boolean;
}

/** What turns a line's date and choices into the terms of a problem. */
export interface Terms {
  timeZone: string;
  prices: Prices;
}

export function unchanged(problem: Problem): OrderChange {
  return {
    loadedSkids: countSkids(problem.frozen),
    lines: problem.items.map(rowOfItem),
    laps: problem.kind === 'plan' ? problem.line.laps : null,
    stocks: [],
  };
}

/** The whole changed order. An empty quantity stays in as 0, so that it is refused and not taken for a cancellation. */
export function changedProblem(
  problem: Problem,
  { loadedSkids, lines, laps, stocks }: OrderChange,
  { timeZone, prices }: Terms = { timeZone: 'UTC', prices: DEFAULT_PRICES },
): ProblemInput {
  const kept = lines
    .filter(({ quantity }) => quantity !== 0)
    .map((line) => ({ ...line, quantity: line.quantity ?? 0 }));
  if (problem.kind === 'sequence') {
    return { ...problem, frozen: [], items: kept.map((row) => itemOfRow(row, 'sequence')) };
  }
  const fixtures = new Map(problem.fixtures.map((fixture) => [fixture.category, fixture]));
  for (const [category, stock] of stocks)
    fixtures.set(category, restocked(fixtures.get(category) ?? { category }, stock, loadedSkids ?? 0));
  return {
    ...problem,
    frozen: [],
    keepCloseTo: undefined,
    line: { ...problem.line, laps: laps ?? 0 },
    items: kept.map((row) => {
      // An item's own instant stays as it is written, and a bad date is left for the problem to refuse.
      const isTyped = row.due && isPlantTime(row.due) && !timeSchema.safeParse(row.due).success;
      const due = row.due && isTyped ? dueInstant(row.due, timeZone) : row.due;
      return itemOfRow(priced({ ...row, due }, prices), 'plan');
    }),
    fixtures: [...fixtures.values()],
  };
}

/** The loaded skids went on under the old stock, so a new one is a change from the first open skid. */
function restocked({ changes = [], ...fixture }: Fixture, stock: number | null, fromSkid: number): Fixture {
  const past = changes.filter((change) => change.fromSkid < fromSkid);
  const later = changes.filter((change) => change.fromSkid > fromSkid);
  if (stock !== null && fromSkid > 0)
    return { ...fixture, changes: [...past, { fromSkid, stock }, ...later] };
  return { ...fixture, stock: stock ?? undefined, ...(later.length > 0 && { changes: later }) };
}

/** The line of the form that a fault such as `items[3].parts` is about: cancelled lines shift the numbering. */
export function lineAt({ lines }: OrderChange, path: string): number | undefined {
  const [, item] = path.match(/^items\[(\d+)\]/) ?? [];
  return lines.flatMap(({ quantity }, line) => (quantity === 0 ? [] : line))[Number(item)];
}
