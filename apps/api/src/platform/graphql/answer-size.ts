import SchemaBuilder, { BasePlugin, type PothosOutputFieldConfig, type SchemaTypes } from '@pothos/core';
import { type GraphQLFieldResolver, type GraphQLResolveInfo, Kind, type SelectionSetNode } from 'graphql';
import { answerTooLarge } from '../workload/call.ts';
import { weigh } from '../workload/weigh.ts';

declare global {
  export namespace PothosSchemaTypes {
    export interface Plugins<Types extends SchemaTypes> {
      weighLists: WeighListsPlugin<Types>;
    }
  }
}

type Resolver = GraphQLFieldResolver<unknown, object, object>;

/** Resolving one field takes about as long as handling this much data. */
const FIELD_BYTES = 12;
/** Writing JSON is this much quicker than reading and checking it. */
const WRITING_SHARE = 1 / 8;
const REMEMBERED_FROM_BYTES = 4_096;

const fieldCounts = new WeakMap<SelectionSetNode, number>();
const sizes = new WeakMap<object, number>();

/** A query's cost has to guess the length of a list. This weighs the true one, before its entries are resolved. */
class WeighListsPlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override wrapResolve(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver {
    if (field.type.kind !== 'List') return resolve;
    return (parent, args, context, info) => {
      function weighed(list: unknown): unknown {
        const fields = info.fieldNodes.reduce((sum, node) => sum + fieldsIn(node.selectionSet, info), 1);
        if (Array.isArray(list)) weigh(list.length * fields * FIELD_BYTES);
        return list;
      }
      const list = resolve(parent, args, context, info);
      return list instanceof Object && 'then' in list ? Promise.resolve(list).then(weighed) : weighed(list);
    };
  }
}

SchemaBuilder.registerPlugin('weighLists', WeighListsPlugin);

function fieldsIn(set: SelectionSetNode | undefined, info: GraphQLResolveInfo): number {
  if (!set) return 0;
  const count =
    fieldCounts.get(set) ??
    set.selections
      .map((each) => (each.kind === Kind.FRAGMENT_SPREAD ? info.fragments[each.name.value] : each))
      .reduce((sum, { selectionSet }) => sum + 1 + fieldsIn(selectionSet, info), 0);
  fieldCounts.set(set, count);
  return count;
}

/**
 * Measures an answer before it is written out, when a document that it holds a hundred times is still
 * one object.
 * @throws LimitError
 */
export function refuseLargeAnswer(data: unknown, limitBytes: number): void {
  const bytes = sizeOf(data);
  if (bytes > limitBytes) throw answerTooLarge(limitBytes);
  weigh(bytes * WRITING_SHARE);
}

/** Roughly, as JSON. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length + 3;
  if (typeof value !== 'object' || value === null) return 4;
  let size = sizes.get(value);
  if (size !== undefined) return size;
  size = 2;
  if (Array.isArray(value)) for (const entry of value) size += sizeOf(entry);
  else for (const key in value) size += key.length + 3 + sizeOf(Reflect.get(value, key));
  if (size >= REMEMBERED_FROM_BYTES) sizes.set(value, size);
  return size;
}
