import { transact } from '../../platform/context.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { addArchiveMutations, includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { LineType, TopologyType } from './line-type.ts';
import { createLine, updateLine } from './save-line.ts';

builder.prismaObjectField('Plant', 'lines', (t) =>
  t.relation('lines', {
    description: 'Its paint lines, by name.',
    args: includeArchivedArg,
    query: (args) => ({ where: unlessArchived(args), orderBy: { name: 'asc' } }),
  }),
);

builder.queryField('line', (t) =>
  t.prismaField({
    type: LineType,
    nullable: true,
    access: 'VIEWER',
    description: 'A line, archived or not.',
    args: { id: t.arg.id({ of: 'Line', required: true, description: 'Which one.' }) },
    resolve: (query, _root, { id }, { db }) => db.line.findUnique({ ...query, where: { id } }),
  }),
);

const LineInput = builder.inputType('LineInput', {
  description: 'A line. In an update, a field that is left out stays as it is, and null clears it.',
  fields: (t) => ({
    name: t.string({ required: true, description: 'Unique in the plant.' }),
    topology: t.field({
      type: TopologyType,
      description: 'A new line is a ring unless this says otherwise.',
    }),
    skidsPerLap: t.int({ description: 'How many skids the ring holds. Plans need it.' }),
    partsPerSkid: t.int({ description: 'The most parts on a skid. Plans need it.' }),
    primerSkids: t.int({
      description: 'How many primer skids a plan puts between two colours; 0 on a new line.',
    }),
  }),
});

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
    errors: {},
    args: {
      id: t.arg.id({ of: 'Line', required: true, description: 'The line to change.' }),
      input: t.arg({ type: LineInput, required: true, description: 'The change.' }),
    },
    resolve: (_root, { id, input }, context) =>
      transact(context, (tx, author) => updateLine(tx, author, id, input)),
  }),
}));

addArchiveMutations(LineType, 'Line', 'a line');
