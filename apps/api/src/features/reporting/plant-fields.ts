import { parseWith } from '@paintloop/model';
import { z } from 'zod';
import { builder } from '../../platform/graphql/builder.ts';
import { MAX_PAGE_SIZE } from '../../platform/paging/paging.ts';
import { ProblemKindType } from '../orders/order-type.ts';
import { type PeriodTotals, totalsByPeriod } from './totals.ts';
import { colourTransitions, type Transition } from './transitions.ts';

const ReportFilterInput = builder.inputType('ReportFilter', {
  description:
    'Which runs to count, of those that ended with a valid sequence. Every trial of an order counts, so ask for `released: true` to count what went to the line.',
  fields: (t) => ({
    from: t.field({ type: 'Date', description: "Started on this day or later, in the plant's time zone." }),
    to: t.field({ type: 'Date', description: "Started on this day or earlier, in the plant's time zone." }),
    lineId: t.id({ of: 'Line', description: 'Made for this line, or released to it.' }),
    orderId: t.id({ of: 'Order', description: 'Made from this order.' }),
    authorId: t.id({ of: 'Person', description: 'Started by this person.' }),
    problemKind: t.field({ type: ProblemKindType, description: 'Only sequences, or only plans.' }),
    released: t.boolean({ description: 'Released at some time, or never.' }),
  }),
});

export const PeriodType = builder.enumType('Period', {
  description: "A stretch of the calendar, in the plant's time zone.",
  values: {
    DAY: { value: 'day', description: 'From midnight.' },
    WEEK: { value: 'week', description: 'From Monday.' },
    MONTH: { value: 'month', description: 'From the first.' },
  } as const,
});

const PeriodTotalsType = builder.objectRef<PeriodTotals>('PeriodTotals').implement({
  description:
    'Sums over the runs that started in one period. A released run adds only the skids that no other release has replaced, and their share of its figures; a withdrawn one adds none. Counts are floats, as they can pass 32 bits.',
  fields: (t) => ({
    start: t.expose('start', { type: 'Date', description: "The period's first day." }),
    startsAt: t.expose('startsAt', { type: 'DateTime', description: 'The moment at which that day begins.' }),
    runs: t.exposeInt('runs', { description: 'How many runs were counted.' }),
    colourChanges: t.exposeFloat('colourChanges', { description: 'Their colour changes.' }),
    cost: t.exposeFloat('cost', { description: 'Their cost.' }),
    enteredColourChanges: t.exposeFloat('enteredColourChanges', {
      description: 'The colour changes of their orders as entered: see `Run.enteredColourChanges`.',
    }),
    colourChangesSaved: t.exposeFloat('colourChangesSaved', {
      description: 'Colour changes saved against the orders as entered. A replan does not count them again.',
    }),
    costSaved: t.exposeFloat('costSaved', { description: 'Cost saved in the same way. Plans add nothing.' }),
    skids: t.exposeFloat('skids', { description: 'Their skids, primer and empty ones included.' }),
    solveMs: t.exposeFloat('solveMs', { description: 'Milliseconds spent solving them.' }),
  }),
});

const TransitionType = builder.objectRef<Transition>('ColourTransition').implement({
  description: 'A change from one colour to another.',
  fields: (t) => ({
    from: t.exposeString('from', { description: 'The colour that the guns leave.' }),
    to: t.exposeString('to', { description: 'The colour that they take.' }),
    count: t.exposeInt('count', { description: 'How often the runs make this change.' }),
  }),
});

/** A report can read every run of the plant, however few rows it gives. */
export const REPORT_COST = 20_000;

const firstSchema = z.object({ first: z.int().min(0).max(MAX_PAGE_SIZE) });

builder.prismaObjectFields('Plant', (t) => ({
  totals: t.field({
    description:
      "Sums by period, oldest first, with zeros for periods without runs. They span the filter's dates, or else the runs' own; 3,660 periods at most.",
    type: [PeriodTotalsType],
    extensions: { cost: REPORT_COST },
    args: { period: t.arg({ type: PeriodType, required: true }), filter: t.arg({ type: ReportFilterInput }) },
    select: { timeZone: true },
    resolve: (plant, { period, filter }, { db }) => totalsByPeriod(db, plant, period, filter ?? {}),
  }),
  colourTransitions: t.field({
    description: 'The colour changes that runs make most often, commonest first. They count as in `totals`.',
    type: [TransitionType],
    extensions: { cost: REPORT_COST },
    args: {
      filter: t.arg({ type: ReportFilterInput }),
      first: t.arg.int({ description: 'How many to take, up to 1,000.', required: true, defaultValue: 20 }),
    },
    select: { timeZone: true },
    resolve: async (plant, args, { db }) => {
      const { first } = parseWith(firstSchema, args);
      return (await colourTransitions(db, plant, args.filter ?? {})).slice(0, first);
    },
  }),
}));
