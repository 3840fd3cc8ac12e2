import { parseWith, textSchema, type Wording } from '@paintloop/model';
import { z } from 'zod';
import { ROW_REF } from '../../platform/database/rows.ts';
import { builder } from '../../platform/graphql/builder.ts';
import { publicId } from '../../platform/ids.ts';
import { withoutNulls } from '../../platform/input/optional.ts';
import { connectionType, pageArgs } from '../../platform/paging/connection-type.ts';
import { pageOf } from '../../platform/paging/paging.ts';
import { AUDIT_ACTIONS } from './actions.ts';
import type { FieldChange } from './record-change.ts';

const FieldChangeType = builder.objectRef<FieldChange>('FieldChange').implement({
  description: 'One field that a change set.',
  fields: (t) => ({
    field: t.exposeString('field', { description: 'Its name.' }),
    before: t.expose('before', { type: 'JSON', nullable: true, description: 'What it was.' }),
    after: t.expose('after', { type: 'JSON', nullable: true, description: 'What it became.' }),
  }),
});

const AuditEntryType = builder.prismaNode('AuditEntry', {
  description: 'One change to a plant, recorded in the transaction that made it.',
  access: 'ADMIN',
  id: { field: 'id' },
  select: ROW_REF,
  fields: (t) => ({
    createdAt: t.expose('createdAt', { type: 'DateTime', description: 'When it was made.' }),
    author: t.relation('author', { nullable: true, description: 'Who made it; null for the command line.' }),
    apiKeyName: t.string({
      nullable: true,
      description: 'The name of the API key that the author used.',
      select: { apiKey: { select: { name: true } } },
      resolve: ({ apiKey }) => apiKey?.name,
    }),
    action: t.exposeString('action', { description: 'A stable code, such as order.updated.' }),
    summary: t.string({
      description: 'The action in words, in the language that Accept-Language asks for.',
      select: { action: true },
      resolve: ({ action }, _args, { locale }) =>
        (AUDIT_ACTIONS as Partial<Record<string, Wording>>)[action]?.[locale] ?? action,
    }),
    subjectType: t.exposeString('subjectType', {
      description: 'The type of what was changed, such as Order.',
    }),
    subjectId: t.id({
      description: 'The id of what was changed.',
      select: { subjectType: true, subjectId: true },
      resolve: ({ subjectType, subjectId }) => publicId(subjectType, subjectId),
    }),
    subjectName: t.exposeString('subjectName', {
      nullable: true,
      description: 'What it was called at the time.',
    }),
    changes: t.field({
      type: [FieldChangeType],
      description: "The fields that changed. An order's items and a rule set's rules appear as counts.",
      select: { details: true },
      resolve: ({ details }) => (details ?? []) as unknown as FieldChange[],
    }),
  }),
});

const AuditEntryConnection = connectionType(AuditEntryType, 'audit entries');

const AuditFilterInput = builder.inputType('AuditFilter', {
  description: 'Which entries to take. An entry must meet every condition that is given.',
  fields: (t) => ({
    authorId: t.id({ of: 'Person', description: 'Made by this person.' }),
    action: t.string({ description: 'With this code.' }),
    subjectType: t.string({ description: 'About things of this type, such as Order.' }),
    createdFrom: t.field({ type: 'DateTime', description: 'Made at this moment or later.' }),
    createdBefore: t.field({ type: 'DateTime', description: 'Made before this moment.' }),
  }),
});

const textFilterSchema = z.object({ action: textSchema.optional(), subjectType: textSchema.optional() });

builder.prismaObjectField('Plant', 'auditTrail', (t) =>
  t.field({
    type: AuditEntryConnection,
    access: 'ADMIN',
    description: 'Who changed what, latest first. For admins.',
    args: {
      ...pageArgs,
      filter: t.arg({ type: AuditFilterInput, description: 'Which entries; all when left out.' }),
    },
    resolve: ({ id }, args, context, info) => {
      const filter = withoutNulls(args.filter ?? {});
      const where = {
        ...parseWith(textFilterSchema, filter),
        plantId: id,
        authorId: filter.authorId,
        createdAt: { gte: filter.createdFrom, lt: filter.createdBefore },
      };
      return pageOf({ table: 'auditEntry', where }, args, context, info);
    },
  }),
);
