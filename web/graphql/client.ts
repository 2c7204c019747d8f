import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient } from 'graphql-ws';
import { OperationTypeNode } from 'graphql';
import { changes, isConnected } from './changes.ts';

const PING_INTERVAL_MS = 10_000;
const LONGEST_RETRY_WAIT_MS = 4_000;

function createSocket() {
  let pongTimer: ReturnType<typeof setTimeout> | undefined;
  const socket = createClient({
    url: () => `${location.origin.replace(/^http/, 'ws')}/graphql`,
    keepAlive: PING_INTERVAL_MS,
    // Moving between screens should not drop the connection.
    lazyCloseTimeout: PING_INTERVAL_MS,
    retryAttempts: Infinity,
    shouldRetry: () => true,
    retryWait: (retries) => {
      const wait = Math.min(250 * 2 ** retries, LONGEST_RETRY_WAIT_MS) * (1 + Math.random() / 2);
      return new Promise((resolve) => setTimeout(resolve, wait));
    },
    on: {
      connecting: (isRetry) => {
        if (isRetry) isConnected.next(false);
      },
      connected: (_socket, _payload, wasRetry) => {
        isConnected.next(true);
        // Nothing is replayed, so whatever happened meanwhile must be fetched.
        if (wasRetry) changes.next(null);
      },
      // A tablet that loses its Wi-Fi gets no close event: only a missing pong tells.
      ping: (received) => {
        if (!received) pongTimer = setTimeout(() => socket.terminate(), PING_INTERVAL_MS);
      },
      pong: () => clearTimeout(pongTimer),
      closed: () => clearTimeout(pongTimer),
    },
  });
  return socket;
}

export function createApolloClient(): ApolloClient {
  return new ApolloClient({
    cache: new InMemoryCache(),
    // A refetch that joined a request from before a change would bring the old data.
    queryDeduplication: false,
    link: ApolloLink.split(
      ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
      new GraphQLWsLink(createSocket()),
      new HttpLink({ uri: '/graphql' }),
    ),
  });
}
