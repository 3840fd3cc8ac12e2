import { z } from 'zod';
import type { Db } from '../../platform/database/client.ts';
import { ROW_REF, type RowRef } from '../../platform/database/rows.ts';
import { follow } from '../../platform/events/follow.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { connectionType, pageArgs } from '../../platform/paging/connection-type.ts';
import { pageOf, type Sorting } from '../../platform/paging/paging.ts';
import { LineType } from '../lines/line-type.ts';
import { fixturesOutOf } from '../orders/fixtures-out.ts';
import { LineEventType } from './event-type.ts';
import './mutations.ts';

const LineEventConnection = connectionType(LineEventType, 'events');

const OLDEST_FIRST: Sorting = { column: 'number', descending: false, value: z.int32() };

const FixturesOutType = builder.objectRef<[string, number]>('FixturesOut').implement({
  description: 'The fixtures of one category that are out of use.',
  fields: (t) => ({
    category: t.string({ description: 'As the catalogue spells it.', resolve: ([category]) => category }),
    fixtures: t.int({ description: 'How many are out.', resolve: ([, fixtures]) => fixtures }),
  }),
});

builder.prismaObjectFields('Line', (t) => ({
  position: t.exposeInt('position', { access: 'STATION', description: 'How many skids it has ever loaded.' }),
  eventCount: t.exposeInt('eventCount', {
    access: 'STATION',
    description: 'The number of the latest event in its log.',
  }),
  fixturesOut: t.field({
    access: 'STATION',
    type: [FixturesOutType],
    description: 'What has been reported as out of use, and not yet as back.',
    resolve: async (line, _args, { db }) => [...(await fixturesOutOf(db, line))],
  }),
  log: t.field({
    type: LineEventConnection,
    description:
      'All that has happened on it, oldest first. Events are only ever added at the end, so asking for those `after` the last cursor seen misses none.',
    args: pageArgs,
    resolve: ({ id }, args, context, info) =>
      pageOf({ table: 'lineEvent', where: { lineId: id }, sorting: OLDEST_FIRST }, args, context, info),
  }),
}));

function readLine(db: Db, id: string): Promise<RowRef> {
  return db.line.findUniqueOrThrow({ where: { id }, select: ROW_REF });
}

builder.subscriptionField('lineChanged', (t) =>
  t.field({
    type: LineType,
    access: 'STATION',
    description: 'The line at once, and again whenever its log grows. Events close together may come as one.',
    args: { lineId: t.arg.id({ of: 'Line', required: true, description: 'The line to follow.' }) },
    subscribe: (_root, { lineId }, { services, signal }) =>
      follow(services, 'line', lineId, readLine, signal),
    // A copy, since what Pothos has loaded for an object it does not load again.
    resolve: (line) => ({ ...line }),
  }),
);
