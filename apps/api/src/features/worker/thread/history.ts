import type { Progress } from '@paintloop/model';
import type { HistoryPoint } from '../../runs/queue/stored-input.ts';

export const MAX_HISTORY_POINTS = 200;

const FIGURES = ['cost', 'lowerBound', 'shortfall', 'fixtureChanges', 'fitness'] as const;

/** The convergence curve: a point for each change of a figure, and one for the present. */
export function extendHistory(
  history: readonly HistoryPoint[],
  { sequence: _, ...point }: Progress,
): HistoryPoint[] {
  const [beforeLast, last] = [history.at(-2), history.at(-1)];
  const lastOnlyMarkedTime =
    beforeLast && last && FIGURES.every((figure) => beforeLast[figure] === last[figure]);
  const points = [...(lastOnlyMarkedTime ? history.slice(0, -1) : history), point];
  return points.length > MAX_HISTORY_POINTS ? points.toSpliced(mostCrowded(points), 1) : points;
}

/** Crowding is measured on the root of time, which keeps more of the start, where the curve is steep. */
function mostCrowded(points: readonly HistoryPoint[]): number {
  const room = (index: number): number =>
    Math.sqrt(points[index + 1].elapsedMs) - Math.sqrt(points[index - 1].elapsedMs);
  let crowded = 1;
  for (let index = 2; index < points.length - 1; index++) if (room(index) < room(crowded)) crowded = index;
  return crowded;
}
