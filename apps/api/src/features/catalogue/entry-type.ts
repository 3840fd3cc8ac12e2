import { limitFaults, nameIn, type RuleSubject } from '@paintloop/model';
import type { InputFieldRef, InputObjectRef, ObjectRef } from '@pothos/core';
import { transact } from '../../platform/context.ts';
import type { RowRef } from '../../platform/database/rows.ts';
import { builder, type SchemaTypes } from '../../platform/graphql/builder.ts';
import {
  optionalBaseVersionArg,
  VERSION_DESCRIPTION,
  VersionConflictError,
} from '../../platform/graphql/version-conflict.ts';
import { refuseFaults } from '../../platform/input/refuse.ts';
import { addArchiveMutations } from '../archive/archive.ts';
import { MAX_ALIASES } from './entry-schemas.ts';
import { ENTRY_TABLES, lockCatalogue } from './entry-tables.ts';
import { createEntry, updateEntry } from './save-entry.ts';

const DESCRIPTIONS = {
  name: 'The name that results show. Case, spacing and character width do not tell names apart.',
  code: 'A code that means the same, such as the one in your ERP.',
  aliases: `Up to ${MAX_ALIASES} other names that mean the same, such as former names.`,
  nameEn: 'What the station and exports call it in English; `name` when null. Orders and rules may use it.',
  nameZh: 'What the station and exports call it in Chinese; `name` when null. Orders and rules may use it.',
};

export function nameInputs(t: PothosSchemaTypes.InputFieldBuilder<SchemaTypes, 'InputObject'>): {
  name: InputFieldRef<SchemaTypes, string>;
  code: InputFieldRef<SchemaTypes, string | null | undefined>;
  nameEn: InputFieldRef<SchemaTypes, string | null | undefined>;
  nameZh: InputFieldRef<SchemaTypes, string | null | undefined>;
  aliases: InputFieldRef<SchemaTypes, string[] | null | undefined>;
} {
  return {
    name: t.string({ required: true, description: DESCRIPTIONS.name }),
    code: t.string({ description: DESCRIPTIONS.code }),
    nameEn: t.string({ description: DESCRIPTIONS.nameEn }),
    nameZh: t.string({ description: DESCRIPTIONS.nameZh }),
    aliases: t.stringList({ description: DESCRIPTIONS.aliases }),
  };
}

/** Adds the fields and mutations that colours and categories have alike. */
export function completeEntryType(
  subject: RuleSubject,
  type: ObjectRef<SchemaTypes, RowRef>,
  inputType: InputObjectRef<SchemaTypes, { name: string }>,
): void {
  const { type: typeName, list, plural } = ENTRY_TABLES[subject];
  builder.prismaObjectFields(typeName, (t) => ({
    name: t.exposeString('name', { description: DESCRIPTIONS.name }),
    code: t.exposeString('code', { nullable: true, description: DESCRIPTIONS.code }),
    aliases: t.exposeStringList('aliases', { description: DESCRIPTIONS.aliases }),
    nameEn: t.exposeString('nameEn', { nullable: true, description: DESCRIPTIONS.nameEn }),
    nameZh: t.exposeString('nameZh', { nullable: true, description: DESCRIPTIONS.nameZh }),
    localName: t.string({
      description: 'Its name in the language of the Accept-Language header.',
      select: { name: true, nameEn: true, nameZh: true },
      resolve: (entry, _args, { locale }) => nameIn(entry, locale),
    }),
    version: t.exposeInt('version', { description: VERSION_DESCRIPTION }),
    archivedAt: t.expose('archivedAt', {
      type: 'DateTime',
      nullable: true,
      description: 'When it was archived. Its names still match, so its rules still apply.',
    }),
  }));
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
      errors: { types: [VersionConflictError] },
      args: {
        id: t.arg.id({ of: typeName, required: true, description: `The ${subject} to change.` }),
        ...optionalBaseVersionArg,
        input: t.arg({ type: inputType, required: true, description: 'The change.' }),
      },
      resolve: (_root, { id, input, baseVersion }, context) =>
        transact(context, (tx, author) => updateEntry(tx, author, subject, id, input, baseVersion)),
    }),
  }));
  addArchiveMutations(type, typeName, `a ${subject}`, async (tx, plantId) => {
    await lockCatalogue(tx, plantId);
    const inUse = (await list(tx, { plantId })).filter((entry) => !entry.archivedAt);
    refuseFaults(limitFaults('id', plural, inUse.length + 1));
  });
}
