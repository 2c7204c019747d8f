import type { ReactNode } from 'react';
import { ErrorState, Loading } from '../kit/states.tsx';
import { useErrorWording, userErrorOf } from './use-error-wording.ts';
import type { LiveQuery } from './use-live-query.ts';

interface LoadedProps<Data> {
  query: LiveQuery<Data>;
  children: (data: Data) => ReactNode;
}

/** Shows progress, then a query's data or what went wrong. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>) {
  const word = useErrorWording();
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  return <ErrorState onRetry={query.refetch}>{word(userErrorOf(query.error))}</ErrorState>;
}
