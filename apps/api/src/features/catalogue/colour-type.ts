import { ROW_REF } from '../../platform/database/transact.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { addArchiveMutations, includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { addEntryMutations, NAME_DESCRIPTIONS as NAMES } from './entry-mutations.ts';

const ColourType = builder.prismaNode('Colour', {
  description: 'A paint that the plant uses.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    name: t.exposeString('name', { description: NAMES.name }),
    code: t.exposeString('code', { nullable: true, description: NAMES.code }),
    aliases: t.exposeStringList('aliases', { description: NAMES.aliases }),
    swatch: t.exposeString('swatch', { nullable: true, description: 'How to draw it, as #rrggbb.' }),
    archivedAt: t.expose('archivedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was archived. Its names still match, so its rules still apply.',
    }),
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
    name: t.string({ required: true, description: NAMES.name }),
    code: t.string({ description: NAMES.code }),
    aliases: t.stringList({ description: NAMES.aliases }),
    swatch: t.string({ description: 'How to draw it, as #rrggbb.' }),
  }),
});

addEntryMutations('colour', ColourType, ColourInput);
addArchiveMutations(ColourType, 'Colour', 'a colour');
