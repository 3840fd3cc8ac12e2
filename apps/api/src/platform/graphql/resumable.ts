import SchemaBuilder, { BasePlugin, type PothosOutputFieldConfig, type SchemaTypes } from '@pothos/core';
import type { GraphQLFieldResolver } from 'graphql';
import type { Context } from '../context.ts';
import { noteChangesDone } from '../workload/weigh.ts';

declare global {
  export namespace PothosSchemaTypes {
    export interface Plugins<Types extends SchemaTypes> {
      resumable: ResumablePlugin<Types>;
    }
  }
}

type Resolver = GraphQLFieldResolver<unknown, object, object>;

/**
 * A mutation cannot start again once it has made its change. If its answer then proves heavy, the thread is
 * given what the mutation returned, and reads only what lies beneath. So that must be plain data.
 */
class ResumablePlugin<Types extends SchemaTypes> extends BasePlugin<Types> {
  override wrapResolve(resolve: Resolver, field: PothosOutputFieldConfig<Types>): Resolver {
    if (field.kind !== 'Mutation') return resolve;
    return async (parent, args, context, info) => {
      const { call } = context as Context;
      if (call?.resolved) return call.resolved.value;
      const value = await resolve(parent, args, context, info);
      // On the shared thread a request has one mutation, so none is left to run.
      if (call && noteChangesDone()) call.resolved = { value };
      return value;
    };
  }
}

SchemaBuilder.registerPlugin('resumable', ResumablePlugin);
