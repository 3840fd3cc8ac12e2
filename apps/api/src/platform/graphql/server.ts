import { type DocumentNode, type ExecutionResult, GraphQLError, type GraphQLSchema } from 'graphql';
import { createYoga, isAsyncIterable, mapAsyncIterator, type Plugin } from 'graphql-yoga';
import { LRUCache } from 'lru-cache';
import type { Context } from '../context.ts';
import { explain } from './explain.ts';
import { useQueryLimits } from './query-limits.ts';

export type GraphqlServer = (request: Request, context: Context) => Promise<Response>;

/** In characters of query text. Yoga's own cache counts entries, however large. */
const CACHE_SIZE = 2_000_000;

/** Executes requests that have been admitted and read. Origins, keys and bodies are dealt with in http/. */
export function createGraphqlServer(schema: GraphQLSchema): GraphqlServer {
  const cached = {
    maxSize: CACHE_SIZE,
    sizeCalculation: (_value: unknown, text: string) => text.length + 100,
  };
  const yoga = createYoga<Context>({
    schema,
    plugins: [useQueryLimits(), useExplainedErrors()],
    cors: false,
    graphiql: false,
    landingPage: false,
    logging: false,
    maskedErrors: false,
    maxRequestBodySize: false,
    multipart: false,
    parserAndValidationCache: {
      documentCache: new LRUCache<string, DocumentNode>(cached),
      errorCache: new LRUCache<string, Error>(cached),
    },
    // Node's own streams wait for a slow subscriber, where Yoga's stand-ins would buffer.
    fetchAPI: { Request, Response, Headers, ReadableStream, TextEncoder },
  });
  return async (request, context) => yoga.handleRequest(request, context);
}

/** Takes the place of Yoga's masking, which does not know the caller's language. */
function useExplainedErrors(): Plugin<Context, Context> {
  return {
    onExecutionResult({ result, setResult, context }) {
      const explainAll = <Result extends ExecutionResult>(each: Result): Result =>
        each.errors ? { ...each, errors: each.errors.map((error) => explained(error, context)) } : each;
      if (isAsyncIterable(result)) setResult(mapAsyncIterator(result, explainAll));
      else if (result) setResult(explainAll(result as ExecutionResult));
    },
  };
}

function explained(error: GraphQLError, { locale, services }: Context): GraphQLError {
  let cause: Error = error;
  while (cause instanceof GraphQLError && cause.originalError) cause = cause.originalError;
  // GraphQL's own errors are about the query, which the caller wrote.
  if (cause instanceof GraphQLError) return error;
  const { code, message, status } = explain(cause, locale, services.log);
  // Outside any field, the request as a whole was refused.
  const http = error.path ? undefined : { status, spec: true };
  return new GraphQLError(message, {
    nodes: error.nodes,
    path: error.path,
    extensions: { code, ...(http && { http }) },
  });
}
