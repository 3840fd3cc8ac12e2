import { planOutcome, timesOf } from '../results/verdict.ts';
import type { RunContent } from '../runs/run-content.tsx';

const OUTCOMES = [
  'shortfall',
  'late',
  'waiting',
  'cost',
  'colourChanges',
  'fixtureChanges',
  'blocks',
] as const;
const FIGURES = [
  'price',
  ...OUTCOMES,
  'start',
  'end.plan',
  'end.sequence',
  'lowerBound',
  'solveMs',
  'bestFoundMs',
  'generations',
] as const;
export type Figure = (typeof FIGURES)[number];

/** What a choice between alternatives turns on. */
const TRADE_OFF: Figure[] = [
  'price',
  'colourChanges',
  'fixtureChanges',
  'blocks',
  'shortfall',
  'late',
  'waiting',
];

export interface FigureRow {
  figure: Figure;
  values: (number | undefined)[];
  /** Null where no value is better than another. */
  lowest: number | null;
}

type Compared = Pick<RunContent, 'kind' | 'problem' | 'result'>;

function figuresOf({ kind, problem, result }: Compared): Partial<Record<Figure, number>> {
  const { sequence, cost, colourChanges, fixtureChanges, lowerBound, solveMs, bestFoundMs, generations } =
    result ?? {};
  const parts = planOutcome(problem, sequence)?.totals;
  const times = sequence && timesOf(problem, sequence);
  return {
    ...{ cost, colourChanges, fixtureChanges, lowerBound },
    ...(kind !== 'MANUAL' && { solveMs, bestFoundMs, generations }),
    ...(problem.kind === 'plan' && { price: problem.fixtureChangeCost, blocks: sequence?.length }),
    ...(parts && { shortfall: parts.short, late: parts.late, waiting: parts.waiting }),
    ...(times && { start: times.start, [`end.${problem.kind}`]: times.end }),
  };
}

/** The figures that say something about these runs. */
export function figureRows(runs: readonly Compared[]): FigureRow[] {
  const figures = runs.map(figuresOf);
  const hasPrices = pricesDiffer(runs);
  return (areAlternatives(runs) ? TRADE_OFF : FIGURES).flatMap((figure) => {
    const known = [...new Set(figures.flatMap((each) => each[figure] ?? []))];
    if (known.length === 0 || (figure === 'price' && !hasPrices)) return [];
    if ((figure === 'late' || figure === 'waiting') && !known.some(Boolean)) return [];
    // Costs at different prices are in different money.
    const isRanked = OUTCOMES.some((outcome) => outcome === figure) && !(figure === 'cost' && hasPrices);
    const lowest = isRanked && known.length > 1 ? Math.min(...known) : null;
    return { figure, values: figures.map((each) => each[figure]), lowest };
  });
}

function pricesDiffer(runs: readonly Compared[]): boolean {
  return (
    new Set(runs.flatMap(({ problem }) => (problem.kind === 'plan' ? problem.fixtureChangeCost : []))).size >
    1
  );
}

/** Whether these are plans of the same items at several prices of a fixture change. */
export function areAlternatives(runs: readonly Compared[]): boolean {
  return pricesDiffer(runs) && new Set(runs.map(({ problem }) => JSON.stringify(problem.items))).size === 1;
}
