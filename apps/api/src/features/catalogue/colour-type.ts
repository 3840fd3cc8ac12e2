import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { completeEntryType, nameInputs } from './entry-type.ts';

const ColourType = builder.prismaNode('Colour', {
  description: 'A paint that the plant uses.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    swatch: t.exposeString('swatch', { nullable: true, description: 'How to draw it, as #rrggbb.' }),
  }),
});

builder.prismaObjectField('Plant', 'colours', (t) =>
  t.relation('colours', {
    description: 'The colours of its catalogue, by name.',
    args: includeArchivedArg,
    query: (args) => ({ where: unlessArchived(args), orderBy: { name: 'asc' } }),
  }),
);

const ColourInput = builder.inputType('ColourInput', {
  description: 'A colour. In an update, a field that is left out stays as it is, and null clears it.',
  fields: (t) => ({
    ...nameInputs(t),
    swatch: t.string({ description: 'How to draw it, as #rrggbb.' }),
  }),
});

completeEntryType('colour', ColourType, ColourInput);
