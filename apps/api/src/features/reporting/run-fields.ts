import {
  type ListedSkid,
  listSkids,
  outcomeOf,
  type PlanOutcome,
  type Problem,
  parseWith,
  type Schedule,
} from '@paintloop/model';
import type { GraphQLResolveInfo } from 'graphql';
import { z } from 'zod';
import type { Context } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { resultOf } from '../runs/stored-run.ts';
import { COUNTED_SELECTION, type CountedFigures, countedFiguresOf } from './counted-figures.ts';
import { type BlockRow, blockRows, type DemandRow, dateOf, demandRows } from './plan-rows.ts';

const SkidContentType = builder.enumType('SkidContent', {
  description: 'What a skid carries.',
  values: {
    PARTS: { value: 'parts', description: 'Parts of one item.' },
    PRIMER: { value: 'primer', description: 'Nothing: it stands between two colours of a plan.' },
    EMPTY: { value: 'empty', description: 'Nothing.' },
  } as const,
});

const SkidRowType = builder.objectRef<ListedSkid>('SkidRow').implement({
  description: 'One skid of a run, as a flat row.',
  fields: (t) => ({
    position: t.exposeInt('position', { description: 'Its place in the whole sequence, from 1.' }),
    lap: t.exposeInt('lap', { nullable: true, description: 'In a plan, its lap, from 1.' }),
    lapPosition: t.exposeInt('lapPosition', {
      nullable: true,
      description: 'Its place in that lap, from 1.',
    }),
    content: t.expose('content', { type: SkidContentType, description: 'What it carries.' }),
    category: t.exposeString('category', { nullable: true, description: 'The category of its parts.' }),
    colour: t.exposeString('colour', { nullable: true, description: 'The colour of its parts.' }),
    reference: t.exposeString('reference', {
      nullable: true,
      description: 'The part or order number of its item.',
    }),
    parts: t.exposeInt('parts', { nullable: true, description: 'In a plan, how many parts it carries.' }),
    colourChange: t.exposeBoolean('colourChange', { description: 'Whether the guns change colour for it.' }),
    fixtureChange: t.exposeBoolean('fixtureChange', {
      description: 'In a plan, whether it carries another category than it did a lap before.',
    }),
    frozen: t.exposeBoolean('frozen', { description: 'Whether it was loaded before the run began.' }),
    loadedAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'With a clock, when it is loaded.',
      resolve: (skid) => dateOf(skid.loadedAt),
    }),
    offAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'In a plan with a clock, when it comes off, a lap later.',
      resolve: (skid) => dateOf(skid.offAt),
    }),
    late: t.boolean({
      description: 'Whether its parts are painted after they are due.',
      resolve: (skid) => skid.late ?? false,
    }),
  }),
});

const BlockRowType = builder.objectRef<BlockRow>('BlockRow').implement({
  description: 'Consecutive skids of a run that carry the same, as a flat row.',
  fields: (t) => ({
    position: t.exposeInt('position', { description: 'The place of its first skid, from 1.' }),
    skids: t.exposeInt('skids', { description: 'How many skids it has.' }),
    content: t.expose('content', { type: SkidContentType, description: 'What they carry.' }),
    category: t.exposeString('category', { nullable: true, description: 'The category of their parts.' }),
    colour: t.exposeString('colour', { nullable: true, description: 'The colour of their parts.' }),
    reference: t.exposeString('reference', { nullable: true, description: 'Their part or order number.' }),
    parts: t.exposeFloat('parts', { nullable: true, description: 'In a plan, the parts on all its skids.' }),
    lateParts: t.exposeFloat('lateParts', {
      description: 'How many of those are painted after they are due.',
    }),
    loadedAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'With a clock, when its first skid is loaded.',
      resolve: (block) => dateOf(block.loadedAt),
    }),
    offAt: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'In a plan with a clock, when its last skid comes off.',
      resolve: (block) => dateOf(block.offAt),
    }),
  }),
});

const DemandRowType = builder.objectRef<DemandRow>('DemandRow').implement({
  description: 'What a plan does for one item. `onTime`, `late`, `short` and `waiting` add up to `parts`.',
  fields: (t) => ({
    index: t.exposeInt('index', { description: "Its place among the problem's items, from 0." }),
    category: t.exposeString('category', { description: 'Its category.' }),
    colour: t.exposeString('colour', { description: 'Its colour.' }),
    reference: t.exposeString('reference', { nullable: true, description: 'Its part or order number.' }),
    parts: t.exposeFloat('parts', { description: 'The parts ordered.' }),
    dueLap: t.exposeInt('dueLap', { nullable: true, description: 'The lap by whose end it is due.' }),
    dueSkid: t.exposeFloat('dueSkid', {
      nullable: true,
      description: 'In a plan from the line, how many of its first skids are in time; 0 when overdue.',
    }),
    due: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'When it is due off the line.',
      resolve: (item) => dateOf(item.due),
    }),
    doneBy: t.field({
      type: 'DateTime',
      nullable: true,
      description: 'With a clock, when the last of its planned skids comes off.',
      resolve: (item) => dateOf(item.lastOffAt),
    }),
    onTime: t.exposeFloat('onTime', { description: 'Parts painted in time.' }),
    late: t.exposeFloat('late', { description: 'Parts painted after they are due.' }),
    short: t.exposeFloat('short', { description: 'Parts unpainted, and due within the plan.' }),
    waiting: t.exposeFloat('waiting', {
      description: 'Parts unpainted, and not yet due when the plan ends.',
    }),
  }),
});

const PlanCostsType = builder.objectRef<PlanOutcome['costs']>('PlanCosts').implement({
  description: "What a plan's cost is made of.",
  fields: (t) => ({
    changeover: t.exposeFloat('changeover', { description: 'For colour changes.' }),
    fixture: t.exposeFloat('fixture', { description: 'For fixture changes.' }),
    holding: t.exposeFloat('holding', { description: 'For parts painted early.' }),
    late: t.exposeFloat('late', { description: 'For parts painted late.' }),
  }),
});

/** The real eight-lap plan fits in one page. */
const MAX_ROWS = 5_000;

const pageSchema = z.object({ first: z.int().min(0).max(MAX_ROWS), offset: z.int().min(0) });

const rowArgs = builder.args((t) => ({
  first: t.int({ description: 'How many to take, up to 5,000.', required: true, defaultValue: MAX_ROWS }),
  offset: t.int({ description: 'How many to pass over first.', required: true, defaultValue: 0 }),
}));

/** Undefined for a run with no valid sequence. */
async function readSchedule(
  id: string,
  context: Context,
  info: GraphQLResolveInfo,
): Promise<Schedule | undefined> {
  const run = await documentReader(context, info)('run', id, ['kind', 'problem', 'result']);
  const sequence = resultOf(run)?.sequence;
  return sequence && { problem: run.problem as Problem, sequence };
}

function paged<Row>(
  rowsOf: (schedule: Schedule, start: number, end: number) => Row[],
): (run: { id: string }, args: object, context: Context, info: GraphQLResolveInfo) => Promise<Row[]> {
  return async ({ id }, args, context, info) => {
    const { first, offset } = parseWith(pageSchema, args);
    const schedule = await readSchedule(id, context, info);
    return schedule ? rowsOf(schedule, offset, offset + first) : [];
  };
}

const COUNTED: Record<keyof CountedFigures, string> = {
  countedSkids:
    'What it adds to the skids of `totals`: once it is released, those that no other release has replaced. Sum this over runs, not `skids`.',
  countedColourChanges: "Those skids' share of `colourChanges`.",
  countedColourChangesSaved: 'Their share of the colour changes saved.',
  countedCost: 'Their share of `cost`.',
};

builder.prismaObjectFields('Run', (t) => ({
  ...Object.fromEntries(
    Object.entries(COUNTED).map(([figure, description]) => [
      figure,
      t.float({
        description,
        nullable: true,
        select: COUNTED_SELECTION,
        resolve: (run) => countedFiguresOf(run)[figure as keyof CountedFigures],
      }),
    ]),
  ),
  skidRows: t.field({
    description:
      'Its valid sequence, skid by skid; empty if it has none. `skids` says how many there are, and /downloads/{id}/skids.csv holds them all.',
    type: [SkidRowType],
    args: rowArgs,
    resolve: paged(({ problem, sequence }, start, end) => listSkids(problem, sequence, start, end)),
  }),
  blockRows: t.field({
    description: 'Its valid sequence, block by block; empty if it has none.',
    type: [BlockRowType],
    args: rowArgs,
    resolve: paged((schedule, start, end) => blockRows(schedule).slice(start, end)),
  }),
  demandRows: t.field({
    description: 'Its valid plan, item by item; empty if it has none.',
    type: [DemandRowType],
    args: rowArgs,
    resolve: paged((schedule, start, end) => demandRows(schedule).slice(start, end)),
  }),
  costs: t.field({
    description: 'For a valid plan, the parts of `cost`.',
    type: PlanCostsType,
    nullable: true,
    async resolve({ id }, _args, context, info) {
      const schedule = await readSchedule(id, context, info);
      return schedule?.problem.kind === 'plan' ? outcomeOf(schedule.problem, schedule.sequence).costs : null;
    },
  }),
}));
