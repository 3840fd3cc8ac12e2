import SchemaBuilder, {
  BasePlugin,
  createInputValueMapper,
  type FieldNullability,
  type FieldRequiredness,
  type InputFieldMap,
  type InputType,
  mapInputFields,
  type PothosInputFieldConfig,
  type PothosOutputFieldConfig,
  PothosSchemaError,
  resolveInputTypeConfig,
  type SchemaTypes,
  type TypeParam,
} from '@pothos/core';
import type { GraphQLFieldResolver } from 'graphql';
import { covers, isStanding, type Standing } from '../authorisation/actor.ts';
import { type Access, authorise, plantModelOf, requireRole } from '../authorisation/authorise.ts';
import { guardStream } from '../authorisation/streams.ts';
import { actorOf, type Context } from '../context.ts';
import { databaseId, parsePublicId, type Reference } from '../ids.ts';
import { NotFoundError } from '../refusals.ts';

// biome-ignore-start lint/correctness/noUnusedVariables: merged interfaces must repeat their type parameters
declare global {
  export namespace PothosSchemaTypes {
    export interface Plugins<Types extends SchemaTypes> {
      gate: GatePlugin<Types>;
    }

    export interface ObjectTypeOptions<Types extends SchemaTypes, Shape> {
      /** The role that every field of the type needs. */
      access?: Standing;
    }

    export interface FieldOptions<
      Types extends SchemaTypes,
      ParentShape,
      Type extends TypeParam<Types>,
      Nullable extends FieldNullability<Type>,
      Args extends InputFieldMap,
      ResolveShape,
      ResolveReturnShape,
    > {
      /** Required of a root field. Elsewhere it is a standing in the plant of the parent, and `VIEWER` unless given. */
      access?: Access;
    }

    export interface InputFieldOptions<
      Types extends SchemaTypes,
      Type extends InputType<Types> | [InputType<Types>],
      Req extends FieldRequiredness<Type>,
    > {
      /**
       * Required of an id: the GraphQL type that it names. The resolver gets the database id, once
       * the caller's access to that row has been checked. An id of any `Node` stays in public form.
       */
      of?: string;
    }
  }
}
// biome-ignore-end lint/correctness/noUnusedVariables: merged interfaces must repeat their type parameters

type Resolver = GraphQLFieldResolver<unknown, object, object>;

/**
 * Puts `authorise` in front of every resolver. The schema does not build while a root field lacks
 * `access` or an id lacks `of`, so a new field cannot be left open by oversight.
 */
class GatePlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override onOutputFieldConfig(field: PothosOutputFieldConfig<Types>): PothosOutputFieldConfig<Types> {
    const access = this.accessOf(field);
    const name = `${field.parentType}.${field.name}`;
    if (isRoot(field) && !access) throw new PothosSchemaError(`${name} must declare its access.`);
    if (field.kind === 'Mutation' && isStanding(access) && covers('VIEWER', access)) {
      throw new PothosSchemaError(`${name} would let viewers and read keys change something.`);
    }
    const ids = mapInputFields(field.args, this.buildCache, (input) => this.typeNamedBy(input));
    if (isRoot(field) && isStanding(access) && !ids) {
      throw new PothosSchemaError(`${name} needs an id, which says in which plant the role must be held.`);
    }
    const extensions = { ...field.extensions, access };
    if (!ids) return { ...field, extensions };
    const decode = createInputValueMapper(ids, (value, { value: of }) =>
      of === 'Node' ? value : databaseId(String(of), String(value)),
    );
    // A mapper, because Prisma's planner reads arguments before any resolver has run.
    return { ...field, extensions, argMappers: [...field.argMappers, (args) => decode(args)] };
  }

  override wrapResolve(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver {
    if (field.kind === 'Subscription') return resolve;
    const access = this.accessOf(field);
    const model = plantModelOf(this.buildCache.getTypeConfig(field.parentType));
    const referencesIn = this.referenceFinder(field);

    if (!isRoot(field) && !referencesIn && (!access || isStanding(access))) {
      if (!access && !model) return resolve;
      // Rechecking each row costs a map look-up, and means that a wrong `where` cannot leak one.
      return (parent, args, context, info) => {
        requireRole(actorOf(context as Context), plantOf(parent, model, field), access ?? 'VIEWER');
        return resolve(parent, args, context, info);
      };
    }

    const absentIsNull = field.kind === 'Query' && field.type.nullable;
    return async (parent, args, context, info) => {
      try {
        await authorise(context as Context, info.schema, {
          access: access ?? 'VIEWER',
          references: referencesIn?.(args) ?? [],
          within: isRoot(field) ? undefined : plantOf(parent, model, field),
        });
      } catch (error) {
        if (absentIsNull && error instanceof NotFoundError) return null;
        throw error;
      }
      return resolve(parent, args, context, info);
    };
  }

  override wrapSubscribe(
    subscribe: Resolver | undefined,
    field: PothosOutputFieldConfig<Types>,
  ): Resolver | undefined {
    if (!subscribe) return undefined;
    const access = this.accessOf(field);
    if (!isStanding(access)) throw new PothosSchemaError(`The subscription ${field.name} must need a role.`);
    const referencesIn = this.referenceFinder(field);
    return async (parent, args, anyContext, info) => {
      const context = anyContext as Context;
      const references = referencesIn?.(args) ?? [];
      const plantId = (await authorise(context, info.schema, { access, references })) as string;
      return guardStream(
        context,
        { plantId, role: access },
        async (signal) =>
          (await subscribe(parent, args, { ...context, signal }, info)) as AsyncIterable<unknown>,
      );
    };
  }

  private accessOf(field: PothosOutputFieldConfig<Types>): Access | undefined {
    const typeOptions = this.buildCache.getTypeConfig(field.parentType).pothosOptions as {
      access?: Standing;
    };
    return field.pothosOptions.access ?? typeOptions.access;
  }

  private typeNamedBy(input: PothosInputFieldConfig<Types>): string | null {
    if (resolveInputTypeConfig(input.type, this.buildCache).name !== 'ID') return null;
    const { of } = input.pothosOptions;
    if (!of) throw new PothosSchemaError(`The id ${input.name} in ${input.parentType} must declare \`of\`.`);
    return of;
  }

  /** Finds the rows of plants that decoded arguments name, at any depth. */
  private referenceFinder(
    field: PothosOutputFieldConfig<Types>,
  ): ((args: object) => Reference[]) | undefined {
    const ids = mapInputFields(field.args, this.buildCache, (input) => this.typeNamedBy(input));
    if (!ids) return undefined;
    const visit = createInputValueMapper(ids, (value, { value: of }, found: Reference[]) => {
      if (of === 'Node') found.push(parsePublicId(String(value)));
      else if (of !== 'Person') found.push({ typename: String(of), id: String(value) });
    });
    return (args) => {
      const found: Reference[] = [];
      visit(args, undefined, found);
      return found;
    };
  }
}

function isRoot({ kind }: { kind: string }): boolean {
  return kind === 'Query' || kind === 'Mutation' || kind === 'Subscription';
}

function plantOf(parent: unknown, model: string | undefined, field: { parentType: string }): string {
  const plantId: unknown = Reflect.get(parent as object, model === 'Plant' ? 'id' : 'plantId');
  if (typeof plantId !== 'string') throw new Error(`A ${field.parentType} was loaded without its plantId.`);
  return plantId;
}

SchemaBuilder.registerPlugin('gate', GatePlugin);
