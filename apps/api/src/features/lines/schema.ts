import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { optionalBaseVersionArg, VersionConflictError } from '../../platform/graphql/version-conflict.ts';
import { addArchiveMutations, includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { LineInput, LineType } from './line-type.ts';
import { createLine, updateLine } from './save-line.ts';

builder.prismaObjectField('Plant', 'lines', (t) =>
  t.relation('lines', {
    access: 'STATION',
    description: 'Its paint lines, by name.',
    args: includeArchivedArg,
    query: (args) => ({ where: unlessArchived(args), orderBy: { name: 'asc' } }),
  }),
);

builder.queryField('line', (t) =>
  t.prismaField({
    type: LineType,
    nullable: true,
    access: 'STATION',
    description: 'A line, archived or not.',
    args: { id: t.arg.id({ of: 'Line', required: true, description: 'Which one.' }) },
    resolve: (query, _root, { id }, { db }) => db.line.findUnique({ ...query, where: { id } }),
  }),
);

builder.mutationFields((t) => ({
  createLine: t.field({
    type: LineType,
    access: 'PLANNER',
    description: 'Adds a line.',
    errors: {},
    args: {
      plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant to add it to.' }),
      input: t.arg({ type: LineInput, required: true, description: 'The line.' }),
    },
    resolve: (_root, { plantId, input }, context) =>
      transact(context, (tx, author) => createLine(tx, author, plantId, input)),
  }),
  updateLine: t.field({
    type: LineType,
    access: 'PLANNER',
    description: 'Changes a line. Earlier runs keep the geometry that they were solved for.',
    errors: { types: [VersionConflictError] },
    args: {
      id: t.arg.id({ of: 'Line', required: true, description: 'The line to change.' }),
      ...optionalBaseVersionArg,
      input: t.arg({ type: LineInput, required: true, description: 'The change.' }),
    },
    resolve: (_root, { id, input, baseVersion }, context) =>
      transact(context, (tx, author) => updateLine(tx, author, id, input, baseVersion)),
  }),
}));

addArchiveMutations(LineType, 'Line', 'a line');
