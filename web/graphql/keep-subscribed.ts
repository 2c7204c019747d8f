import type { ApolloClient, TypedDocumentNode } from '@apollo/client';
import { defer, repeat } from 'rxjs';

const RESUBSCRIBE_WAIT_MS = 3_000;

/** A subscription that starts again whenever it ends, for whatever reason. */
export function keepSubscribed<Data, Variables extends Record<string, string>>(
  client: ApolloClient,
  subscription: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
) {
  // Apollo cannot tell which options a document needs while its variables are generic.
  const query = subscription as TypedDocumentNode<Data>;
  return defer(() => client.subscribe({ query, variables, fetchPolicy: 'no-cache' })).pipe(
    repeat({ delay: RESUBSCRIBE_WAIT_MS }),
  );
}
