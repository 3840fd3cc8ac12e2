import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { connectionType, pageArgs } from '../../platform/paging/connection-type.ts';
import { pageOf } from '../../platform/paging/paging.ts';
import { queuedOn } from '../line-log/line-state.ts';
import { ReleaseTimingType, ReleaseType } from '../line-log/release-type.ts';
import './release-check-type.ts';
import { releaseRun } from './release-run.ts';
import { withdrawRelease } from './withdraw-release.ts';

const ReleaseConnection = connectionType(ReleaseType, 'releases');

builder.prismaObjectFields('Line', (t) => ({
  currentRelease: t.relation('currentRelease', {
    access: 'STATION',
    nullable: true,
    description: 'What it is to paint now.',
  }),
  queuedRelease: t.field({
    access: 'STATION',
    type: ReleaseType,
    nullable: true,
    description: 'What takes over when the current list ends.',
    select: { position: true },
    resolve: async (line, _args, { db }) => (await queuedOn(db, line)).at(0),
  }),
  releases: t.field({
    type: ReleaseConnection,
    description: 'All that has been released to it, latest first.',
    args: pageArgs,
    resolve: ({ id }, args, context, info) =>
      pageOf({ table: 'release', where: { lineId: id } }, args, context, info),
  }),
}));

builder.prismaObjectField('Plant', 'releases', (t) =>
  t.field({
    type: ReleaseConnection,
    description: 'The releases of all its lines, latest first.',
    args: pageArgs,
    resolve: ({ id }, args, context, info) =>
      pageOf({ table: 'release', where: { plantId: id } }, args, context, info),
  }),
);

builder.prismaObjectFields('Run', (t) => ({
  releasable: t.boolean({
    description: 'Whether it has ended with a sequence that keeps every rule.',
    select: { status: true },
    resolve: ({ status }) => status === 'OPTIMAL' || status === 'FEASIBLE',
  }),
  releasedAt: t.expose('releasedAt', {
    type: 'DateTime',
    nullable: true,
    description: 'When it was last released.',
  }),
  releases: t.relation('releases', {
    description: 'Each time that it was released, latest first.',
    query: { orderBy: [{ createdAt: 'desc' }, { id: 'desc' }] },
  }),
}));

builder.mutationField('releaseRun', (t) =>
  t.field({
    type: ReleaseType,
    access: 'PLANNER',
    description:
      "Makes a run its line's current list, or queues it. One that would change skids already loaded is refused with the fault `rewritesLoaded`. Only a result that keeps every rule can be released.",
    errors: {},
    args: {
      runId: t.arg.id({ of: 'Run', required: true, description: 'The run to release.' }),
      lineId: t.arg.id({ of: 'Line', description: 'Needed when the run was not made for a line.' }),
      note: t.arg.string({ description: 'A word to the loading station.' }),
      when: t.arg({
        type: ReleaseTimingType,
        description:
          'By default a next shift queues behind a list whose loading is being reported, and any other run takes over now.',
      }),
      acceptWarnings: t.arg.boolean({
        description:
          'Release it although it joins badly onto a list that is being reported or, planned from the line, paints more than is open. See `Run.releaseCheck`.',
      }),
    },
    resolve: (_root, args, context) => transact(context, (tx, author) => releaseRun(tx, author, args)),
  }),
);

builder.mutationField('withdrawRelease', (t) =>
  t.field({
    type: ReleaseType,
    access: 'PLANNER',
    description:
      'Takes a queued release off its line. With nothing open or queued, the current one can be withdrawn too: a release of its loaded skids then takes its place. Withdrawing it again changes nothing.',
    errors: {},
    args: { releaseId: t.arg.id({ of: 'Release', required: true, description: 'The release.' }) },
    resolve: (_root, { releaseId }, context) =>
      transact(context, (tx, author) => withdrawRelease(tx, author, releaseId)),
  }),
);
