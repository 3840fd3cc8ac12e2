import {
  type GraphQLArgument,
  type GraphQLField,
  type GraphQLInputField,
  type GraphQLInputType,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';

type Field = GraphQLField<unknown, unknown>;
type Input = GraphQLArgument | GraphQLInputField;

/** Gives the id to put at the n-th place where a field takes one. */
export type IdAt = (typename: string, place: number) => string;

const SAMPLES: Record<string, unknown> = { String: 'text', Int: 1, Float: 1, Boolean: true, JSON: {} };

/** The variables that a field requires, and every id that it can take, however deep or optional. */
export function variablesOf(field: Field, idAt: IdAt) {
  const idTypes: string[] = [];

  function fill(inputs: readonly Input[]): Record<string, unknown> {
    const wanted = inputs.filter(({ type }) => isNonNullType(type) || holdsId(type));
    return Object.fromEntries(wanted.map((input) => [input.name, sample(input.type, input)]));
  }

  function sample(anyType: GraphQLInputType, input: Input): unknown {
    const type = getNullableType(anyType);
    if (isListType(type)) return [sample(type.ofType, input)];
    if (isInputObjectType(type)) return fill(Object.values(type.getFields()));
    if (isEnumType(type)) return type.getValues()[0].name;
    if (String(type) !== 'ID') return SAMPLES[String(type)];
    const { of } = input.extensions.pothosOptions as { of: string };
    return idAt(of, idTypes.push(of) - 1);
  }

  return { variables: fill(field.args), idTypes };
}

export function holdsId(type: GraphQLInputType): boolean {
  const named = getNamedType(type);
  if (!isInputObjectType(named)) return named.name === 'ID';
  return Object.values(named.getFields()).some((field) => holdsId(field.type));
}

/** An operation that asks for one field, at the root or inside `wrap`. */
export function operationOf(kind: string, field: Field, wrap = (selection: string) => selection): string {
  const declared = field.args.map(({ name, type }) => `$${name}: ${type}`).join(' ');
  const passed = field.args.map(({ name }) => `${name}: $${name}`).join(' ');
  const inner = isLeafType(getNamedType(field.type)) ? '' : '{ __typename }';
  return `${kind} ${declared && `(${declared})`} { ${wrap(`${field.name}${passed && `(${passed})`} ${inner}`)} }`;
}
