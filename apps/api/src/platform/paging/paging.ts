import { grouped } from '@paintloop/model';
import { queryFromInfo } from '@pothos/plugin-prisma';
import { type GraphQLResolveInfo, getNamedType, responsePathAsArray } from 'graphql';
import { z } from 'zod';
import type { Context } from '../context.ts';
import type { Db } from '../database/client.ts';
import type { Prisma } from '../database/generated/client.ts';
import type { RowRef } from '../database/rows.ts';
import { rootOf } from '../graphql/root-field.ts';
import { refuse } from '../input/refuse.ts';

export const DEFAULT_PAGE_SIZE = 50;
export const MAX_PAGE_SIZE = 1_000;

interface PageArgs {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
}

export interface Edge {
  cursor: string;
  node: RowRef;
}

interface Slice {
  edges: Edge[];
  pageInfo: { hasNextPage: boolean; hasPreviousPage: boolean; startCursor?: string; endCursor?: string };
}

/** Nothing is read until it is asked for, so a count alone loads no rows. */
export interface Page {
  slice(): Promise<Slice>;
  count(): Promise<number>;
}

/** Rows are sorted by one column and then by id. */
export interface Sorting {
  column: string;
  descending: boolean;
  /** Reads the column's value back from a cursor. */
  value: z.ZodType;
}

const NEWEST_FIRST: Sorting = { column: 'createdAt', descending: true, value: z.iso.datetime() };

type Table = 'run' | 'order' | 'part' | 'release' | 'ruleSetVersion' | 'auditEntry' | 'lineEvent';

interface Listing<T extends Table> {
  table: T;
  where: Prisma.Args<Db[T], 'findMany'>['where'];
  sorting?: Sorting;
}

interface AnyTable {
  findMany(query: object): Promise<RowRef[]>;
  count(query: object): Promise<number>;
}

/**
 * One page of a connection. A cursor holds the sort key itself, so a deep page costs what the first
 * does, and rows that are added or leave the filter meanwhile make no other row repeat or go missing.
 *
 * Pothos's connections would break released clients. `prismaConnection` has cursors of its own form and
 * refuses `after` with `before`. `resolveCursorConnection` cuts an oversized page short in silence, gives
 * an empty page cursors, and leaves the cursor's condition to us anyway.
 * @throws InputError
 */
export function pageOf<T extends Table>(
  listing: Listing<T>,
  args: PageArgs,
  context: Context,
  info: GraphQLResolveInfo,
): Page {
  // A thousand runs of one line would each ask for the same page of its releases.
  const pages = pagesOf(info);
  const place = responsePathAsArray(info.path).filter((step) => typeof step === 'string');
  const key = JSON.stringify([place, listing.where]);
  const page = pages.get(key) ?? newPage(listing, args, context, info);
  pages.set(key, page);
  return page;
}

const pagesByRoot = new WeakMap<object, Map<string, Page>>();

/** Kept by root field, not by request: each mutation and each event of a subscription reads afresh. */
function pagesOf(info: GraphQLResolveInfo): Map<string, Page> {
  const root = rootOf(info);
  const pages = pagesByRoot.get(root) ?? new Map<string, Page>();
  pagesByRoot.set(root, pages);
  return pages;
}

function newPage<T extends Table>(
  { table, where, sorting = NEWEST_FIRST }: Listing<T>,
  args: PageArgs,
  context: Context,
  info: GraphQLResolveInfo,
): Page {
  const rows = context.db[table] as unknown as AnyTable;
  const { size, backwards } = extentOf(args);
  const bounds = [
    args.after && beyond('after', args.after, sorting, sorting.descending),
    args.before && beyond('before', args.before, sorting, !sorting.descending),
  ].filter(Boolean);
  const selection = queryFromInfo({
    context,
    info,
    typeName: getNamedType(info.returnType).name.replace(/Connection$/, ''),
    paths: [['nodes'], ['edges', 'node']],
    select: { id: true, [sorting.column]: true },
  } as never) as object;

  async function read(): Promise<Slice> {
    const direction = sorting.descending === backwards ? 'asc' : 'desc';
    const found = await rows.findMany({
      ...selection,
      where: { AND: [where, ...bounds] },
      orderBy: [{ [sorting.column]: direction }, { id: direction }],
      take: size + 1,
    });
    const edges = found.slice(0, size).map((node) => ({ node, cursor: cursorOf(node, sorting) }));
    if (backwards) edges.reverse();
    const hasMore = found.length > size;
    const pageInfo = {
      hasNextPage: backwards ? Boolean(args.before) : hasMore,
      hasPreviousPage: backwards ? hasMore : Boolean(args.after),
      startCursor: edges[0]?.cursor,
      endCursor: edges.at(-1)?.cursor,
    };
    return { edges, pageInfo };
  }

  let slice: Promise<Slice> | undefined;
  let count: Promise<number> | undefined;
  return { slice: () => (slice ??= read()), count: () => (count ??= rows.count({ where })) };
}

function extentOf({ first, last, before }: PageArgs): { size: number; backwards: boolean } {
  const [hasFirst, hasLast] = [typeof first === 'number', typeof last === 'number'];
  if (hasFirst && hasLast) {
    refuse('last', 'firstAndLast', {
      en: 'Give first or last, not both.',
      zh: 'first 和 last 只能指定一个。',
    });
  }
  const size = first ?? last ?? DEFAULT_PAGE_SIZE;
  if (size < 0 || size > MAX_PAGE_SIZE) {
    refuse(hasLast ? 'last' : 'first', 'pastLimit', {
      en: `A page holds from 0 to ${grouped(MAX_PAGE_SIZE)} rows. Follow pageInfo.endCursor for more.`,
      zh: `每页可取 0 到 ${grouped(MAX_PAGE_SIZE)} 行，更多内容请用 pageInfo.endCursor 翻页。`,
    });
  }
  return { size, backwards: hasLast || (!hasFirst && Boolean(before)) };
}

function cursorOf(row: RowRef, { column }: Sorting): string {
  return Buffer.from(JSON.stringify([Reflect.get(row, column), row.id])).toString('base64url');
}

function beyond(path: string, cursor: string, { column, value }: Sorting, downwards: boolean): object {
  const [strictly, orEqual] = downwards ? ['lt', 'lte'] : ['gt', 'gte'];
  try {
    const [key, id] = z
      .tuple([value, z.guid()])
      .parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    // The plain bound lets Postgres start its index scan at the cursor.
    return {
      [column]: { [orEqual]: key },
      OR: [{ [column]: { [strictly]: key } }, { id: { [strictly]: id } }],
    };
  } catch {
    return refuse(path, 'badCursor', {
      en: 'This is not a cursor of this list.',
      zh: '这不是此列表的游标。',
    });
  }
}
