// biome-ignore-all lint/correctness/noUnusedVariables: merged interfaces must repeat their type parameters
import type {
  FieldNullability,
  FieldRequiredness,
  InputFieldMap,
  InputType,
  SchemaTypes,
  TypeParam,
} from '@pothos/core';
import type { Access } from '../authorisation/authorise.ts';
import type { Role } from '../database/generated/client.ts';
import type { GatePlugin } from './gate.ts';

declare global {
  export namespace PothosSchemaTypes {
    export interface Plugins<Types extends SchemaTypes> {
      gate: GatePlugin<Types>;
    }

    export interface ObjectTypeOptions<Types extends SchemaTypes, Shape> {
      /** The role that every field of the type needs. */
      access?: Role;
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
      /** Required of a root field. Elsewhere it is a role in the plant of the parent. */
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
