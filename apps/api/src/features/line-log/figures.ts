import { leastThat } from '@paintloop/model';
import type { LineEvent, LineStretch } from '../../platform/database/generated/client.ts';

/** Each figure of what was done, with the column of what was planned. */
export const PLANNED_COLUMNS = {
  skids: 'plannedSkids',
  colourChanges: 'plannedColourChanges',
  fixtureChanges: 'plannedFixtureChanges',
  goodParts: 'plannedGoodParts',
  dueParts: 'plannedDueParts',
  onTimeParts: 'plannedOnTimeParts',
} as const;

export type Figure = keyof typeof PLANNED_COLUMNS;
type Figures = Record<Figure, number>;
export type PlannedFigures = Pick<LineEvent, (typeof PLANNED_COLUMNS)[Figure]>;

export const FIGURES = Object.keys(PLANNED_COLUMNS) as Figure[];

/** What loading the positions from `from` up to `to` adds. With a `sign` of -1, what undoing it does. */
export function doneBetween(
  stretches: readonly LineStretch[],
  from: number,
  to: number,
  sign: number,
): Figures {
  return sum(stretches, from, to, sign, ({ lateFrom }) => lateFrom ?? Infinity);
}

export function plannedBetween(stretches: readonly LineStretch[], from: number, to: number): Figures {
  return sum(stretches, from, to, 1, ({ dueBy }) => dueBy ?? Infinity);
}

/** Those of some stretches, which are in order, that reach into a range. */
function stretchesIn(stretches: readonly LineStretch[], from: number, to: number): LineStretch[] {
  return stretches.slice(
    leastThat((index) => stretches[index].endsAt > from, 0, stretches.length),
    leastThat((index) => stretches[index].startsAt >= to, 0, stretches.length),
  );
}

/** What changes in the plan when, from a position on, `added` takes the place of `removed`. */
export function replanned(
  from: number,
  removed: readonly LineStretch[],
  added: readonly LineStretch[],
): PlannedFigures {
  const [before, after] = [removed, added].map((stretches) => plannedBetween(stretches, from, Infinity));
  return Object.fromEntries(
    FIGURES.map((figure) => [PLANNED_COLUMNS[figure], after[figure] - before[figure]]),
  ) as PlannedFigures;
}

function sum(
  stretches: readonly LineStretch[],
  from: number,
  to: number,
  sign: number,
  lateFromOf: (stretch: LineStretch) => number,
): Figures {
  const total = { skids: 0, colourChanges: 0, fixtureChanges: 0, goodParts: 0, dueParts: 0, onTimeParts: 0 };
  for (const stretch of stretchesIn(stretches, from, to)) {
    const [first, end] = [Math.max(from, stretch.startsAt), Math.min(to, stretch.endsAt)];
    const skids = sign * (end - first);
    total.skids += skids;
    total.goodParts += skids * stretch.load;
    if (stretch.colourChange && first === stretch.startsAt) total.colourChanges += sign;
    if (stretch.fixtureChange) total.fixtureChanges += skids;
    if (stretch.dueBy === null) continue;
    total.dueParts += skids * stretch.load;
    total.onTimeParts += sign * Math.max(0, Math.min(end, lateFromOf(stretch)) - first) * stretch.load;
  }
  return total;
}
