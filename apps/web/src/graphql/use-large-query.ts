import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useState } from 'react';
import type { AnyVariables, CombinedError } from 'urql';
import { client } from './client.ts';
import type { Query } from './use-data.ts';

/**
 * For variables as large as a file or a whole order, which `useData` would hash at every render and
 * send again after every change. It asks when `variables` is another object, and not while they are absent.
 */
export function useLargeQuery<Data, Variables extends AnyVariables>(
  query: TadaDocumentNode<Data, Variables>,
  variables: NoInfer<Variables> | undefined,
): Query<Data> {
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{
    variables: Variables;
    attempt: number;
    data?: Data;
    error?: CombinedError;
  }>();

  useEffect(() => {
    if (!variables) return setAnswer(undefined);
    const request = client.query<Data>(query, variables);
    return request.subscribe(({ data, error }) => setAnswer({ variables, attempt, data, error })).unsubscribe;
  }, [query, variables, attempt]);

  return {
    data: answer?.data,
    error: answer?.error,
    fetching: variables !== undefined && (answer?.variables !== variables || answer.attempt !== attempt),
    reload: async () => setAttempt((count) => count + 1),
  };
}
