import { z } from 'zod';
import { transact } from '../../platform/context.ts';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import {
  optionalBaseVersionArg,
  VERSION_DESCRIPTION,
  VersionConflictError,
} from '../../platform/graphql/version-conflict.ts';
import { containing } from '../../platform/input/text-search.ts';
import { connectionType, pageArgs } from '../../platform/paging/connection-type.ts';
import { pageOf, type Sorting } from '../../platform/paging/paging.ts';
import { addArchiveMutations, includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { createPart, updatePart } from './save-part.ts';

const PartType = builder.prismaNode('Part', {
  description:
    'A part number, and what it says about category and colour when an order gives only the number.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    number: t.exposeString('number', { description: 'Unique in the plant. Leading zeros count.' }),
    name: t.exposeString('name', { nullable: true, description: 'What the part is called.' }),
    version: t.exposeInt('version', { description: VERSION_DESCRIPTION }),
    category: t.relation('category', { description: 'Its shape.' }),
    colour: t.relation('colour', { nullable: true, description: 'Its paint, if the number fixes that.' }),
    archivedAt: t.expose('archivedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was archived; null while it is in use.',
    }),
  }),
});

const PartConnection = connectionType(PartType, 'parts');

const BY_NUMBER: Sorting = { column: 'numberKey', descending: false, value: z.string().regex(/^[^\0]*$/) };

builder.prismaObjectField('Plant', 'parts', (t) =>
  t.field({
    type: PartConnection,
    description: 'The parts of its catalogue, by number.',
    args: {
      ...pageArgs,
      ...includeArchivedArg,
      search: t.arg.string({ description: 'Only those whose number, name or category holds this text.' }),
    },
    resolve: ({ id }, args, context, info) => {
      const text = args.search ? containing(args.search) : undefined;
      const matching = text && { OR: [{ number: text }, { name: text }, { category: { name: text } }] };
      const where = { plantId: id, ...unlessArchived(args), ...matching };
      return pageOf({ table: 'part', where, sorting: BY_NUMBER }, args, context, info);
    },
  }),
);

const PartInput = builder.inputType('PartInput', {
  description: 'A part. In an update, a field that is left out stays as it is, and null clears it.',
  fields: (t) => ({
    number: t.string({ required: true, description: 'Unique in the plant.' }),
    name: t.string({ description: 'What the part is called.' }),
    categoryId: t.id({ of: 'Category', required: true, description: 'Its shape.' }),
    colourId: t.id({ of: 'Colour', description: 'Its paint, if the number fixes that.' }),
  }),
});

builder.mutationFields((t) => ({
  createPart: t.field({
    type: PartType,
    access: 'PLANNER',
    description: 'Adds a part to the catalogue.',
    errors: {},
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant to add it to.' }),
      input: t.arg({ type: PartInput, required: true, description: 'The part.' }),
    },
    resolve: (_root, { plantId, input }, context) =>
      transact(context, (tx, author) => createPart(tx, author, plantId, input)),
  }),
  updatePart: t.field({
    type: PartType,
    access: 'PLANNER',
    description: 'Changes a part.',
    errors: { types: [VersionConflictError] },
    args: {
      id: t.arg.id({ of: 'Part', required: true, description: 'The part to change.' }),
      ...optionalBaseVersionArg,
      input: t.arg({ type: PartInput, required: true, description: 'The change.' }),
    },
    resolve: (_root, { id, input, baseVersion }, context) =>
      transact(context, (tx, author) => updatePart(tx, author, id, input, baseVersion)),
  }),
}));

addArchiveMutations(PartType, 'Part', 'a part');
