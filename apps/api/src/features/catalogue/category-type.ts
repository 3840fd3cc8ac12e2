import { ROW_REF } from '../../platform/database/transact.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { addArchiveMutations, includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { addEntryMutations, NAME_DESCRIPTIONS as NAMES } from './entry-mutations.ts';

const CategoryType = builder.prismaNode('Category', {
  description: 'A shape of part. Parts of one category share their fixtures.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    name: t.exposeString('name', { description: NAMES.name }),
    code: t.exposeString('code', { nullable: true, description: NAMES.code }),
    aliases: t.exposeStringList('aliases', { description: NAMES.aliases }),
    fixtureStock: t.exposeInt('fixtureStock', {
      nullable: true,
      description: 'How many fixtures there are, each holding one part; null for no limit.',
    }),
    partsPerSkid: t.exposeInt('partsPerSkid', {
      nullable: true,
      description: 'The most parts on a skid; null leaves it to the line.',
    }),
    archivedAt: t.expose('archivedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was archived. Its names still match, so its rules still apply.',
    }),
  }),
});

builder.prismaObjectField('Plant', 'categories', (t) =>
  t.relation('categories', {
    description: 'The categories of its catalogue, by name.',
    args: includeArchivedArg,
    query: (args) => ({ where: unlessArchived(args), orderBy: { name: 'asc' } }),
  }),
);

const CategoryInput = builder.inputType('CategoryInput', {
  description: 'A category. In an update, a field that is left out stays as it is, and null clears it.',
  fields: (t) => ({
    name: t.string({ required: true, description: NAMES.name }),
    code: t.string({ description: NAMES.code }),
    aliases: t.stringList({ description: NAMES.aliases }),
    fixtureStock: t.int({ description: 'How many fixtures there are; null for no limit.' }),
    partsPerSkid: t.int({ description: 'The most parts on a skid; null leaves it to the line.' }),
  }),
});

addEntryMutations('category', CategoryType, CategoryInput);
addArchiveMutations(CategoryType, 'Category', 'a category');
