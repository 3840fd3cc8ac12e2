import { z } from 'zod';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { connectionType, pageArgs } from '../../platform/paging/connection-type.ts';
import { pageOf, type Sorting } from '../../platform/paging/paging.ts';
import { RuleSetVersionType } from './version-type.ts';

const RuleSetVersionConnection = connectionType(RuleSetVersionType, 'versions');

const LATEST_FIRST: Sorting = { column: 'number', descending: true, value: z.int32() };

export const RuleSetType = builder.prismaNode('RuleSet', {
  description:
    'Colour rules, category rules and changeover costs that are used together. Each save is a new version.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    plant: t.relation('plant', { description: 'The plant that it belongs to.' }),
    name: t.exposeString('name', { description: 'What the rule set is called.' }),
    version: t.exposeInt('version', {
      description: 'The number of the current version. Send it as `baseVersion` with an edit.',
    }),
    currentVersion: t.relation('currentVersion', {
      description: 'The rules and costs that a new run would use.',
      nullable: false,
      onNull: 'error',
    }),
    versions: t.field({
      type: RuleSetVersionConnection,
      description: 'Its history, latest first.',
      args: pageArgs,
      resolve: ({ id }, args, context, info) =>
        pageOf(
          { table: 'ruleSetVersion', where: { ruleSetId: id }, sorting: LATEST_FIRST },
          args,
          context,
          info,
        ),
    }),
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was first saved.' }),
    archivedAt: t.expose('archivedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was archived; null while it is in use.',
    }),
  }),
});
