import { builder } from '../../platform/graphql/builder.ts';
import { connectionType, pageArgs } from '../../platform/paging/connection-type.ts';
import { pageOf } from '../../platform/paging/paging.ts';
import './comparison-type.ts';
import './conflict-type.ts';
import './mutations.ts';
import './progress-type.ts';
import './run-colour-type.ts';
import { RunFilterInput, runWhere } from './run-filter.ts';
import { RunType } from './run-type.ts';

const RunConnection = connectionType(RunType, 'runs');

builder.prismaObjectField('Plant', 'runs', (t) =>
  t.field({
    type: RunConnection,
    description: 'Its runs, newest first.',
    args: {
      ...pageArgs,
      filter: t.arg({ type: RunFilterInput, description: 'Which runs; all when left out.' }),
    },
    resolve: async ({ id }, args, context, info) =>
      pageOf({ table: 'run', where: await runWhere(context.db, id, args.filter) }, args, context, info),
  }),
);

builder.queryField('run', (t) =>
  t.prismaField({
    type: RunType,
    nullable: true,
    access: 'VIEWER',
    description: 'A run of any kind.',
    args: { id: t.arg.id({ of: 'Run', required: true, description: 'Which one.' }) },
    resolve: (query, _root, { id }, { db }) => db.run.findUnique({ ...query, where: { id } }),
  }),
);
