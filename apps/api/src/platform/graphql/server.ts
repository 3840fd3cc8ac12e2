import { type DocumentNode, type ExecutionResult, GraphQLError, type GraphQLSchema } from 'graphql';
import { createYoga, isAsyncIterable, mapAsyncIterator, type Plugin } from 'graphql-yoga';
import { LRUCache } from 'lru-cache';
import type { Answer, Context } from '../context.ts';
import { explain } from '../explain.ts';
import { parseJson, refuseDeepJson } from '../http/body.ts';
import { replyOf } from '../http/send.ts';
import { weigh } from '../workload/weigh.ts';
import { refuseLargeAnswer } from './answer-size.ts';
import { useQueryLimits } from './query-limits.ts';
import { useSubscriptions, withHeavyEvents } from './subscriptions.ts';

/** In characters of query text. Yoga's own cache counts entries, however large. */
const CACHE_SIZE = 2_000_000;

/** What is sent is checked twice, by GraphQL and by the model. */
const BODY_WEIGHT = 3;

/** Executes requests that have been admitted and read. Origins, keys and bodies are dealt with in http/. */
export function createGraphqlServer(schema: GraphQLSchema): Answer {
  const cached = {
    maxSize: CACHE_SIZE,
    sizeCalculation: (_value: unknown, text: string) => text.length + 100,
  };
  const yoga = createYoga<Context>({
    schema,
    plugins: [useQueryLimits(), useSubscriptions(finished), useFinishedResults()],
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
  return async (call, context) => {
    const { url, method, headers, body } = call;
    // Yoga would report these as its own failure.
    const { searchParams } = new URL(url);
    for (const name of ['variables', 'extensions']) parseJson(searchParams.get(name) || 'null', name);
    if (body) {
      weigh(body.length * BODY_WEIGHT);
      refuseDeepJson(body, 'body');
    }
    const response = await yoga.handleRequest(new Request(url, { method, headers, body }), {
      ...context,
      call,
    });
    return withHeavyEvents(await replyOf(response), call);
  };
}

/** Bounds each result, and takes the place of Yoga's masking, which does not know the caller's language. */
function useFinishedResults(): Plugin<Context, Context> {
  return {
    onExecutionResult({ result, setResult, context }) {
      if (isAsyncIterable(result)) setResult(mapAsyncIterator(result, (each) => finished(each, context)));
      else if (result) setResult(finished(result as ExecutionResult, context));
    },
  };
}

function finished(result: ExecutionResult, context: Context): ExecutionResult {
  try {
    refuseLargeAnswer(result.data, context.services.config.limits.documentBytes);
  } catch (cause) {
    return { errors: [explained(new GraphQLError('', { originalError: cause as Error }), context)] };
  }
  const errors = result.errors?.map((error) => explained(error, context));
  return errors ? { ...result, errors } : result;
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
