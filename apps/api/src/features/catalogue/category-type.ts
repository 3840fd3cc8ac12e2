import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { includeArchivedArg, unlessArchived } from '../archive/archive.ts';
import { completeEntryType, nameInputs } from './entry-type.ts';

const CategoryType = builder.prismaNode('Category', {
  description: 'A shape of part. Parts of one category share their fixtures.',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    fixtureStock: t.exposeInt('fixtureStock', {
      nullable: true,
      description: 'How many fixtures there are, each holding one part; null for no limit.',
    }),
    partsPerSkid: t.exposeInt('partsPerSkid', {
      nullable: true,
      description: 'The most parts on a skid; null leaves it to the line.',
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
    ...nameInputs(t),
    fixtureStock: t.int({ description: 'How many fixtures there are; null for no limit.' }),
    partsPerSkid: t.int({ description: 'The most parts on a skid; null leaves it to the line.' }),
  }),
});

completeEntryType('category', CategoryType, CategoryInput);
