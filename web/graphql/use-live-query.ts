import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { skipToken, useQuery } from '@apollo/client/react';
import { useEffect, useEffectEvent } from 'react';
import { filter, throttle } from 'rxjs';
import type { Topic } from '../generated/graphql.ts';
import { changes } from './changes.ts';

export interface LiveQuery<Data> {
  /** Undefined until the first answer. It stays while a refetch runs or fails. */
  data: Data | undefined;
  error: Error | undefined;
  refetch: () => Promise<unknown>;
}

/**
 * A query that is fetched again when one of `topics` (any, if none are given) changes in the
 * centre, and after a lost connection. Null variables hold it back.
 *
 * Nothing is cached between screens: the server is the truth, and it is near.
 */
export function useLiveQuery<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables> | null,
  topics?: readonly Topic[],
): LiveQuery<Data> {
  const document: TypedDocumentNode<Data, OperationVariables> = query as TypedDocumentNode<
    Data,
    OperationVariables
  >;
  const result = useQuery(
    document,
    variables
      ? { variables, fetchPolicy: 'no-cache', notifyOnNetworkStatusChange: false }
      : skipToken,
  );
  // A failure shows up in `error`.
  const refetch = () => result.refetch().catch(() => null);

  const matters = useEffectEvent(
    (changed: readonly string[] | null) =>
      variables !== null &&
      (!changed || !topics || topics.some((topic) => changed.includes(topic))),
  );
  const refresh = useEffectEvent(refetch);
  useEffect(() => {
    // One request at a time: a burst of changes costs one more refetch, not one each.
    const subscription = changes
      .pipe(
        filter((changed) => matters(changed)),
        throttle(() => refresh(), { leading: true, trailing: true }),
      )
      .subscribe();
    return () => subscription.unsubscribe();
  }, []);

  return {
    data: variables && result.dataState === 'complete' ? result.data : undefined,
    error: result.error,
    refetch,
  };
}
