import type { Progress } from '@paintloop/model';

/** A value that holds until the next point. Points are in order of `x`. */
export interface Curve {
  label: string;
  points: readonly { x: number; y: number }[];
}

export type HistoryPoint = Pick<Progress, 'elapsedMs' | 'generation'> & {
  [Figure in 'cost' | 'lowerBound' | 'fitness' | 'shortfall']?: number | null;
};

export const AXES = ['elapsedMs', 'generation'] as const;
export type Axis = (typeof AXES)[number];

export function curveOf(
  label: string,
  history: readonly HistoryPoint[],
  axis: Axis,
  value: (point: HistoryPoint) => number | null | undefined,
): Curve {
  const points = history.flatMap((point) => {
    const y = value(point);
    return y == null ? [] : { x: point[axis], y };
  });
  return { label, points: points.sort((a, b) => a.x - b.x) };
}

/**
 * What the search is lowering. The paper's algorithm has only a fitness until it keeps every rule.
 * A plan that leaves parts out is cheap for that reason, so its cost counts once it is as full as it gets.
 */
export function bestSoFar(
  history: readonly HistoryPoint[],
): (point: HistoryPoint) => number | null | undefined {
  const finalShortfall = history.at(-1)?.shortfall ?? 0;
  return ({ cost, fitness, shortfall }) =>
    (shortfall ?? 0) > finalShortfall ? undefined : (fitness ?? cost);
}

/** One row for each `x` of any curve, with the value of every curve that spans it, as a chart wants them. */
export function rowsOf(curves: readonly Curve[]): { x: number; ys: (number | undefined)[] }[] {
  const xs = [...new Set(curves.flatMap(({ points }) => points.map(({ x }) => x)))].sort((a, b) => a - b);
  const passed = curves.map(() => 0);
  return xs.map((x) => ({
    x,
    ys: curves.map(({ points }, curve) => {
      while (points[passed[curve]]?.x <= x) passed[curve]++;
      const point = points[passed[curve] - 1];
      return point && (passed[curve] < points.length || point.x === x) ? point.y : undefined;
    }),
  }));
}
