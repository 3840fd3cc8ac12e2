import { grouped } from '@paintloop/model';
import type { ObjectRef } from '@pothos/core';
import type { RowRef } from '../database/rows.ts';
import { builder, type SchemaTypes } from '../graphql/builder.ts';
import { DEFAULT_PAGE_SIZE, type Edge, MAX_PAGE_SIZE, type Page } from './paging.ts';

const SIZE = `up to ${grouped(MAX_PAGE_SIZE)}`;

export const pageArgs = builder.args((t) => ({
  first: t.int({
    description: `How many to take from the start: ${SIZE}, and ${DEFAULT_PAGE_SIZE} by default.`,
  }),
  after: t.string({ description: 'Only those after this cursor.' }),
  last: t.int({ description: `How many to take from the end instead: ${SIZE}.` }),
  before: t.string({ description: 'Only those before this cursor.' }),
}));

/** The Relay connection of a node type, for fields that resolve with `pageOf`. */
export function connectionType(
  node: ObjectRef<SchemaTypes, RowRef>,
  plural: string,
): ObjectRef<SchemaTypes, Page> {
  const edge = builder.objectRef<Edge>(`${node.name}Edge`).implement({
    description: `One of a page of ${plural}, with its place in the list.`,
    fields: (t) => ({
      cursor: t.exposeString('cursor', { description: 'Pass it as `after` or `before` to go on from here.' }),
      node: t.field({ type: node, description: 'The entry itself.', resolve: (row) => row.node }),
    }),
  });
  return builder.objectRef<Page>(`${node.name}Connection`).implement({
    description: `A page of ${plural}.`,
    fields: (t) => ({
      nodes: t.field({
        type: [node],
        description: `The ${plural} on this page.`,
        resolve: async (page) => (await page.slice()).edges.map((row) => row.node),
      }),
      edges: t.field({
        type: [edge],
        description: 'The same, each with its cursor.',
        resolve: async (page) => (await page.slice()).edges,
      }),
      pageInfo: t.field({
        type: builder.pageInfoRef(),
        description: 'Whether there are more, and where they start.',
        resolve: async (page) => (await page.slice()).pageInfo,
      }),
      totalCount: t.int({
        description: `How many ${plural} match, on all pages.`,
        resolve: (page) => page.count(),
      }),
    }),
  });
}
