import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { optionalBaseVersionArg, VersionConflictError } from '../../platform/graphql/version-conflict.ts';
import { containing } from '../../platform/input/text-search.ts';
import { connectionType, pageArgs } from '../../platform/paging/connection-type.ts';
import { pageOf } from '../../platform/paging/paging.ts';
import { addArchiveMutations, includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { OrderInputType } from './inputs.ts';
import { OrderType, ProblemKindType } from './order-type.ts';
import './preview.ts';
import { createOrder, duplicateOrder, putOrder, readExternalId, updateOrder } from './save-order.ts';

const OrderConnection = connectionType(OrderType, 'orders');

builder.prismaObjectField('Plant', 'orders', (t) =>
  t.field({
    type: OrderConnection,
    description: 'Its orders, newest first.',
    args: {
      ...pageArgs,
      ...includeArchivedArg,
      search: t.arg.string({ description: 'Only those whose name or `externalId` holds this text.' }),
      kind: t.arg({ type: ProblemKindType, description: 'Only those of this kind.' }),
    },
    resolve: ({ id }, args, context, info) => {
      const text = args.search ? containing(args.search) : undefined;
      const matching = text && { OR: [{ name: text }, { externalId: text }] };
      const where = { plantId: id, ...matching, kind: args.kind ?? undefined, ...unlessArchived(args) };
      return pageOf({ table: 'order', where }, args, context, info);
    },
  }),
);

builder.prismaObjectField('Plant', 'orderByExternalId', (t) =>
  t.prismaField({
    type: OrderType,
    nullable: true,
    description: 'The order that `putOrder` saved under this id, archived or not.',
    args: { externalId: t.arg.string({ required: true, description: 'Your own id for it.' }) },
    resolve: (query, { id }, args, { db }) =>
      db.order.findFirst({ ...query, where: { plantId: id, externalId: readExternalId(args) } }),
  }),
);

builder.queryField('order', (t) =>
  t.prismaField({
    type: OrderType,
    nullable: true,
    access: 'VIEWER',
    description: 'An order, archived or not.',
    args: { id: t.arg.id({ of: 'Order', required: true, description: 'Which one.' }) },
    resolve: (query, _root, { id }, { db }) => db.order.findUnique({ ...query, where: { id } }),
  }),
);

builder.mutationFields((t) => ({
  createOrder: t.field({
    type: OrderType,
    access: 'PLANNER',
    description: 'Saves a new order.',
    errors: {},
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant to add it to.' }),
      input: t.arg({ type: OrderInputType, required: true, description: 'The order.' }),
    },
    resolve: (_root, { plantId, input }, context) =>
      transact(context, (tx, author) => createOrder(tx, author, plantId, input)),
  }),
  updateOrder: t.field({
    type: OrderType,
    access: 'PLANNER',
    description: 'Saves an edit, unless someone else has saved since you read the order.',
    errors: { types: [VersionConflictError] },
    args: {
      id: t.arg.id({ of: 'Order', required: true, description: 'The order to change.' }),
      baseVersion: t.arg.int({ required: true, description: 'The `version` that your edit started from.' }),
      input: t.arg({ type: OrderInputType, required: true, description: 'The edited order.' }),
    },
    resolve: (_root, { id, baseVersion, input }, context) =>
      transact(context, (tx, author) => updateOrder(tx, author, id, baseVersion, input)),
  }),
  putOrder: t.field({
    type: OrderType,
    access: 'PLANNER',
    description:
      'Creates or updates the order that you know by `externalId`. Sending the same again changes nothing, so it is safe to retry.',
    errors: { types: [VersionConflictError] },
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant that it is for.' }),
      externalId: t.arg.string({
        required: true,
        description: 'Your own id for it, unique in the plant. Case counts.',
      }),
      ...optionalBaseVersionArg,
      input: t.arg({ type: OrderInputType, required: true, description: 'The order, with all its rows.' }),
    },
    resolve: (_root, { plantId, ...sent }, context) =>
      transact(context, (tx, author) => putOrder(tx, author, plantId, sent)),
  }),
  duplicateOrder: t.field({
    type: OrderType,
    access: 'PLANNER',
    description: 'Saves a copy of an order, archived or not, and returns the copy.',
    errors: {},
    args: {
      id: t.arg.id({ of: 'Order', required: true, description: 'The order to copy.' }),
      name: t.arg.string({ description: 'For the copy. By default the old name, marked as a copy.' }),
    },
    resolve: (_root, { id, name }, context) =>
      transact(context, (tx, author) => duplicateOrder(tx, author, id, { name, locale: context.locale })),
  }),
}));

addArchiveMutations(OrderType, 'Order', 'an order');
