import { InputError } from '@paintloop/model';
import SchemaBuilder from '@pothos/core';
import ErrorsPlugin from '@pothos/plugin-errors';
import PrismaPlugin from '@pothos/plugin-prisma';
import RelayPlugin from '@pothos/plugin-relay';
import type { Context } from '../context.ts';
import type PrismaTypes from '../database/generated/pothos.ts';
import { getDatamodel } from '../database/generated/pothos.ts';
import './answer-size.ts';
import './gate.ts';
import './resumable.ts';
import { parsePublicId, publicId } from '../ids.ts';
import { ForbiddenError, NotFoundError } from '../refusals.ts';
import { DateScalar, DateTimeScalar, JsonScalar } from './scalars.ts';

export const builder = new SchemaBuilder<{
  Context: Context;
  PrismaTypes: PrismaTypes;
  DefaultFieldNullability: false;
  DefaultEdgesNullability: { list: false; items: false };
  DefaultNodeNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    JSON: { Input: unknown; Output: unknown };
    DateTime: { Input: Date; Output: Date };
    Date: { Input: string; Output: string };
  };
}>({
  // Outermost first: the gate's refusals become typed errors, and nothing is loaded before it.
  plugins: [ErrorsPlugin, 'resumable', 'gate', 'weighLists', RelayPlugin, PrismaPlugin],
  defaultFieldNullability: false,
  prisma: { client: ({ db }) => db, dmmf: getDatamodel() },
  errors: {
    defaultTypes: [InputError, NotFoundError, ForbiddenError],
    directResult: true,
    defaultUnionOptions: {
      name: ({ fieldName }) => `${capitalised(fieldName)}Result`,
      description: 'What was asked for, or the reason why not.',
    },
    defaultResultOptions: {
      name: ({ fieldName }) => `${capitalised(fieldName)}Success`,
      description: 'It succeeded.',
    },
  },
  relay: {
    encodeGlobalID: (typename, id) => publicId(typename, String(id)),
    decodeGlobalID: parsePublicId,
    nodeQueryOptions: false,
    nodesQueryOptions: false,
    nodesOnConnection: true,
    nodeTypeOptions: { description: 'Something that `node(id)` can fetch.' },
    idFieldOptions: { description: 'Unique across all types, and safe in a URL.' },
    defaultConnectionTypeOptions: { description: 'One page of a list.' },
    defaultEdgeTypeOptions: { description: 'An entry of a page, with its cursor.' },
    edgesFieldOptions: {
      description: 'The entries with their cursors.',
      nullable: { list: false, items: false },
    },
    nodesFieldOptions: { description: 'The entries.' },
    nodeFieldOptions: { description: 'The entry.', nullable: false },
    cursorFieldOptions: { description: 'Pass it as `after` to go on from this entry.' },
    pageInfoFieldOptions: { description: 'Where this page lies in the list.' },
    pageInfoTypeOptions: { description: 'Where a page lies in its list.' },
    hasNextPageFieldOptions: { description: 'Whether entries follow this page.' },
    hasPreviousPageFieldOptions: { description: 'Whether entries precede this page.' },
    startCursorFieldOptions: { description: 'The cursor of the first entry.' },
    endCursorFieldOptions: {
      description: 'The cursor of the last entry: pass it as `after` for the next page.',
    },
  },
});

export type SchemaTypes = typeof builder.$inferSchemaTypes;

builder.addScalarType('JSON', JsonScalar);
builder.addScalarType('DateTime', DateTimeScalar);
builder.addScalarType('Date', DateScalar);

builder.queryType({ description: 'Reads. They work by GET as well as by POST.' });
builder.mutationType({ description: 'Changes. Each returns its result, or an `Error` and no change.' });
builder.subscriptionType({ description: 'Live updates, sent as server-sent events.' });

function capitalised(name: string): string {
  return name[0].toUpperCase() + name.slice(1);
}
