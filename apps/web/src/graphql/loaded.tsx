import type { ReactNode } from 'react';
import { NotFoundState } from '../ui/not-found-state.tsx';
import { ErrorState, LoadingState } from '../ui/states.tsx';
import type { Query } from './use-data.ts';
import { useErrorText } from './use-error-text.ts';

interface LoadedProps<Data> {
  query: Query<Data>;
  children: (data: Data) => ReactNode;
}

/** Shows a query's loading or error state, and then its data. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  const errorText = useErrorText();
  if (query.data) return children(query.data);
  if (!query.error) return <LoadingState />;
  if (query.error.graphQLErrors[0]?.extensions.code === 'NOT_FOUND') return <NotFoundState />;
  return <ErrorState message={errorText(query.error)} onRetry={query.reload} />;
}
