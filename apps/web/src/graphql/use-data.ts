import type { TadaDocumentNode } from 'gql.tada';
import { useEffect, useEffectEvent, useState } from 'react';
import { type AnyVariables, type CombinedError, createRequest, useQuery } from 'urql';
import { client } from './client.ts';
import { keepFresh } from './refresh.ts';

export interface Query<Data> {
  /** While other variables load, this is still the answer for the earlier ones. */
  data: Data | undefined;
  error: CombinedError | undefined;
  fetching: boolean;
  reload: () => Promise<void>;
}

interface DataOptions {
  /** Also ask again whenever a run of the plant starts, ends or is released. */
  live?: boolean;
  pause?: boolean;
}

/** Runs a query, and runs it again after each change made through `useAction`. */
export function useData<Data, Variables extends AnyVariables>(
  query: TadaDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { live = false, pause = false }: DataOptions = {},
): Query<Data> {
  // Pages are rendered on the server too, which has no session to ask with.
  const [result] = useQuery<Data>({ query, variables, pause: pause || typeof window === 'undefined' });

  // A refresh that fails must not take away the screen that someone is working in.
  const { key } = createRequest<Data>(query, variables);
  const [kept, setKept] = useState<{ key: number; data: Data }>();
  if (result.data && result.data !== kept?.data && result.operation?.key === key)
    setKept({ key, data: result.data });
  const data = result.data ?? (kept?.key === key ? kept.data : undefined);

  async function reload(): Promise<void> {
    // A request in flight is joined, not repeated, and its answer may be older than the change.
    if (result.fetching || result.stale) await client.query<Data>(query, variables);
    await client.query<Data>(query, variables);
  }

  const reloadLatest = useEffectEvent(reload);
  useEffect(() => (pause ? undefined : keepFresh({ live, reload: () => reloadLatest() })), [live, pause]);

  return { data, error: result.error, fetching: result.fetching, reload };
}
