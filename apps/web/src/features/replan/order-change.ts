import {
  countSkids,
  itemOfRow,
  type OrderRow,
  type Problem,
  type ProblemInput,
  rowOfItem,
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
export function changedProblem(problem: Problem, { lines, laps, stocks }: OrderChange): ProblemInput {
  const kept = lines
    .filter(({ quantity }) => quantity !== 0)
    .map((line) => ({ ...line, quantity: line.quantity ?? 0 }));
  if (problem.kind === 'sequence') {
    return { ...problem, frozen: [], items: kept.map((row) => itemOfRow(row, 'sequence')) };
  }
  const fixtures = new Map(problem.fixtures.map((fixture) => [fixture.category, fixture]));
  for (const [category, stock] of stocks)
    fixtures.set(category, { ...fixtures.get(category), category, stock: stock ?? undefined });
  return {
    ...problem,
    frozen: [],
    keepCloseTo: undefined,
    line: { ...problem.line, laps: laps ?? 0 },
    items: kept.map((row) => itemOfRow(row, 'plan')),
    fixtures: [...fixtures.values()],
  };
}

/** The line of the form that a fault such as `items[3].parts` is about: cancelled lines shift the numbering. */
export function lineAt({ lines }: OrderChange, path: string): number | undefined {
  const [, item] = path.match(/^items\[(\d+)\]/) ?? [];
  return lines.flatMap(({ quantity }, line) => (quantity === 0 ? [] : line))[Number(item)];
}
