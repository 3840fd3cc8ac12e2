import type { RuleSubject } from '@paintloop/model';
import type { InputObjectRef, ObjectRef } from '@pothos/core';
import { type RowRef, transact } from '../../platform/database/transact.ts';
import { builder } from '../../platform/graphql/builder.ts';
import type { SchemaTypes } from '../../platform/paging/connection-type.ts';
import { MAX_ALIASES } from './entry-schemas.ts';
import { ENTRY_TABLES } from './entry-tables.ts';
import { createEntry, updateEntry } from './save-entry.ts';

export const NAME_DESCRIPTIONS = {
  name: 'The name that results show. Case, spacing and character width do not tell names apart.',
  code: 'A code that means the same, such as the one in your ERP.',
  aliases: `Up to ${MAX_ALIASES} other names that mean the same, such as translations and former names.`,
};

export function addEntryMutations(
  subject: RuleSubject,
  type: ObjectRef<SchemaTypes, RowRef>,
  inputType: InputObjectRef<SchemaTypes, { name: string }>,
): void {
  const typeName = ENTRY_TABLES[subject].type;
  builder.mutationFields((t) => ({
    [`create${typeName}`]: t.field({
      type,
      access: 'PLANNER',
      description: `Adds a ${subject} to the catalogue. No name, code or alias may mean two of them.`,
      errors: {},
      args: {
        plantId: t.arg.id({ of: 'Plant', required: true, description: 'The plant to add it to.' }),
        input: t.arg({ type: inputType, required: true, description: `The ${subject}.` }),
      },
      resolve: (_root, { plantId, input }, context) =>
        transact(context, (tx, author) => createEntry(tx, author, subject, plantId, input)),
    }),
    [`update${typeName}`]: t.field({
      type,
      access: 'PLANNER',
      description: `Changes a ${subject}. A former name becomes an alias, so orders and rules that use it still match.`,
      errors: {},
      args: {
        id: t.arg.id({ of: typeName, required: true, description: `The ${subject} to change.` }),
        input: t.arg({ type: inputType, required: true, description: 'The change.' }),
      },
      resolve: (_root, { id, input }, context) =>
        transact(context, (tx, author) => updateEntry(tx, author, subject, id, input)),
    }),
  }));
}
