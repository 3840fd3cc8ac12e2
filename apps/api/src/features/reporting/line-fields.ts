import { builder } from '../../platform/graphql/builder.ts';
import { type LineFigure, type LineTotals, lineTotalsByPeriod } from './line-totals.ts';
import { PeriodType, REPORT_COST } from './plant-fields.ts';

/** In the order of the CSV's columns: add new ones at the end. */
export const LINE_FIGURES: Record<LineFigure, string> = {
  skids: 'Skids loaded, primer and empty ones included.',
  plannedSkids:
    "Skids planned for this period: by their run's clock, but not before their release; with no clock, a whole list for when its first skid is reported, and until then for when it took over. After a replan, the old list keeps the skids that were loaded, and the new one has the rest, so each skid is planned once.",
  postponedSkids:
    'Skids that a clock had planned for a day of this period, and a release or withdrawal on a later day took off the list unloaded. Add them to `plannedSkids` for the plan as that day ended.',
  presumedSkids:
    'Those of `skids` that nobody reported, but a later release or list implied. They count when they were planned.',
  colourChanges: 'Colour changes, against the painted skid really ahead.',
  plannedColourChanges: 'The same, of the planned skids.',
  fixtureChanges: 'Fixture changes, against the skid really a lap ahead.',
  plannedFixtureChanges: 'The same, of the planned skids.',
  goodParts: "Parts loaded, less scrap and missing parts. A sequence's skids are taken to be full.",
  plannedGoodParts: 'The parts on the planned skids.',
  presumedParts: 'The parts on the presumed skids.',
  scrappedParts: 'Parts reported as scrap.',
  missingParts: 'Parts reported as listed and not hung.',
  dueParts: 'The good parts that have a due date or lap.',
  plannedDueParts: 'The same, of the planned parts.',
  onTimeParts: 'Those of `dueParts` that were loaded in time.',
  plannedOnTimeParts: 'Those of `plannedDueParts` that were planned in time.',
};

const LineTotalsType = builder.objectRef<LineTotals>('LineTotals').implement({
  description:
    'What lines did in one period, and what was planned for it. Every skid counts once. Counts are floats, as they can pass 32 bits.',
  fields: (t) => ({
    start: t.expose('start', { type: 'Date', description: "The period's first day." }),
    startsAt: t.expose('startsAt', { type: 'DateTime', description: 'The moment at which that day begins.' }),
    ...Object.fromEntries(
      Object.entries(LINE_FIGURES).map(([figure, description]) => [
        figure,
        t.exposeFloat(figure as LineFigure, { description }),
      ]),
    ),
  }),
});

const LineTotalsFilterInput = builder.inputType('LineTotalsFilter', {
  description: 'Which days and lines to count.',
  fields: (t) => ({
    from: t.field({ type: 'Date', description: "This day or later, in the plant's time zone." }),
    to: t.field({ type: 'Date', description: "This day or earlier, in the plant's time zone." }),
    lineId: t.id({ of: 'Line', description: 'Only this line.' }),
  }),
});

builder.prismaObjectField('Plant', 'lineTotals', (t) =>
  t.field({
    description:
      "Planned against done on its lines, by period, oldest first. They span the filter's dates, or else all that was done or is planned; 3,660 periods at most.",
    type: [LineTotalsType],
    extensions: { cost: REPORT_COST },
    args: {
      period: t.arg({ type: PeriodType, required: true }),
      filter: t.arg({ type: LineTotalsFilterInput }),
    },
    select: { timeZone: true },
    resolve: (plant, { period, filter }, { db }) => lineTotalsByPeriod(db, plant, period, filter ?? {}),
  }),
);
