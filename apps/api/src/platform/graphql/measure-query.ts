import {
  type ExecutionArgs,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  getNamedType,
  getNullableType,
  getOperationAST,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  type SelectionNode,
  type SelectionSetNode,
  valueFromASTUntyped,
} from 'graphql';
import { DEFAULT_PAGE_SIZE } from '../paging/paging.ts';

export interface QueryMeasure {
  depth: number;
  aliases: number;
  /** Roughly how many values the answer can hold. */
  cost: number;
}

const NOTHING: QueryMeasure = { depth: 0, aliases: 0, cost: 0 };
/** A problem or a result is a document of its own. */
const JSON_COST = 50;
const ENTRIES_OF_UNPAGED_LIST = 5;
/** A larger page is refused by its field, with a better message than this one's. */
const LARGEST_PAGE = 5_000;

/** Measures a valid operation with its fragments expanded, in time linear in its text. */
export function measureQuery({
  schema,
  document,
  operationName,
  variableValues,
}: ExecutionArgs): QueryMeasure {
  const operation = getOperationAST(document, operationName);
  if (!operation) return NOTHING;
  const variables: Record<string, unknown> = {};
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    const name = variable.name.value;
    variables[name] = variableValues?.[name] ?? (defaultValue && valueFromASTUntyped(defaultValue));
  }
  const fragments = new Map<string, QueryMeasure>();

  function ofSet(set: SelectionSetNode | undefined, type: GraphQLNamedType | null | undefined): QueryMeasure {
    return (set?.selections ?? [])
      .map((selection) => ofSelection(selection, type))
      .reduce(
        (a, b) => ({
          depth: Math.max(a.depth, b.depth),
          aliases: a.aliases + b.aliases,
          cost: a.cost + b.cost,
        }),
        NOTHING,
      );
  }

  function ofSelection(selection: SelectionNode, type: GraphQLNamedType | null | undefined): QueryMeasure {
    if (selection.kind === Kind.FIELD) return ofField(selection, type);
    if (selection.kind === Kind.FRAGMENT_SPREAD) return ofFragment(selection.name.value);
    const { selectionSet, typeCondition } = selection;
    return ofSet(selectionSet, typeCondition ? schema.getType(typeCondition.name.value) : type);
  }

  function ofFragment(name: string): QueryMeasure {
    for (const definition of fragments.has(name) ? [] : document.definitions) {
      if (definition.kind !== Kind.FRAGMENT_DEFINITION || definition.name.value !== name) continue;
      fragments.set(
        name,
        ofSet(definition.selectionSet, schema.getType(definition.typeCondition.name.value)),
      );
    }
    return fragments.get(name) ?? NOTHING;
  }

  function ofField(node: FieldNode, parent: GraphQLNamedType | null | undefined): QueryMeasure {
    const field =
      isObjectType(parent) || isInterfaceType(parent) ? parent.getFields()[node.name.value] : undefined;
    const type = field && getNamedType(field.type);
    const inner = ofSet(node.selectionSet, type);
    const aliases = inner.aliases + (node.alias ? 1 : 0);
    // Introspection is deep by nature, and graphql-js bounds its recursion.
    if (!field) return { depth: 1, aliases, cost: 1 + inner.cost };
    // A field whose work is out of proportion to its answer states a cost of its own.
    const own = Number(field.extensions.cost ?? (type?.name === 'JSON' ? JSON_COST : 1));
    return { depth: inner.depth + 1, aliases, cost: own + entriesOf(node, field, parent) * inner.cost };
  }

  function entriesOf(
    node: FieldNode,
    field: GraphQLField<unknown, unknown>,
    parent?: GraphQLNamedType | null,
  ): number {
    const sizing = field.args.filter(({ name }) => name === 'first' || name === 'last');
    if (sizing.length === 0) {
      // A connection's lists have been counted at the field that sizes its page.
      const unpaged = isListType(getNullableType(field.type)) && !parent?.name.endsWith('Connection');
      return unpaged ? ENTRIES_OF_UNPAGED_LIST : 1;
    }
    const sizes = sizing
      .map(({ name, defaultValue }) => {
        const given = node.arguments?.find((argument) => argument.name.value === name);
        return (given && valueFromASTUntyped(given.value, variables)) ?? defaultValue;
      })
      .filter((size) => typeof size === 'number');
    return sizes.length > 0 ? Math.min(Math.max(1, ...sizes), LARGEST_PAGE) : DEFAULT_PAGE_SIZE;
  }

  return ofSet(operation.selectionSet, schema.getRootType(operation.operation));
}
