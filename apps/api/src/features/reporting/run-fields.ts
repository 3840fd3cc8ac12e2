import { type ListedSkid, listSkids, type Problem, parseWith } from '@paintloop/model';
import { z } from 'zod';
import { builder } from '../../platform/graphql/builder.ts';
import { documentReader } from '../../platform/graphql/documents.ts';
import { resultOf } from '../runs/stored-run.ts';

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
  }),
});

/** The real eight-lap plan fits in one page. */
const MAX_ROWS = 5_000;

const pageSchema = z.object({ first: z.int().min(0).max(MAX_ROWS), offset: z.int().min(0) });

builder.prismaObjectField('Run', 'skidRows', (t) =>
  t.field({
    description:
      'Its valid sequence, skid by skid; empty if it has none. `skids` says how many there are, and /downloads/{id}/skids.csv holds them all.',
    type: [SkidRowType],
    args: {
      first: t.arg.int({
        description: 'How many to take, up to 5,000.',
        required: true,
        defaultValue: MAX_ROWS,
      }),
      offset: t.arg.int({ description: 'How many to pass over first.', required: true, defaultValue: 0 }),
    },
    resolve: async ({ id }, args, context, info) => {
      const { first, offset } = parseWith(pageSchema, args);
      const run = await documentReader(context, info)('run', id, ['kind', 'problem', 'result']);
      return listSkids(run.problem as Problem, resultOf(run)?.sequence ?? [], offset, offset + first);
    },
  }),
);
