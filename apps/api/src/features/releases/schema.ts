import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { connectionType, pageArgs } from '../../platform/paging/connection-type.ts';
import { pageOf } from '../../platform/paging/paging.ts';
import { releaseRun } from './release-run.ts';
import { ReleaseType } from './release-type.ts';

const ReleaseConnection = connectionType(ReleaseType, 'releases');

builder.prismaObjectFields('Line', (t) => ({
  currentRelease: t.relation('currentRelease', { nullable: true, description: 'What it is to paint now.' }),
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
      "Makes a run its line's current sequence. Only a result that keeps every rule can be released.",
    errors: {},
    args: {
      runId: t.arg.id({ of: 'Run', required: true, description: 'The run to release.' }),
      lineId: t.arg.id({ of: 'Line', description: 'Needed when the run was not made for a line.' }),
      note: t.arg.string({ description: 'A word to the loading station.' }),
    },
    resolve: (_root, args, context) => transact(context, (tx, author) => releaseRun(tx, author, args)),
  }),
);
