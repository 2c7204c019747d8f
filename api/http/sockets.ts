import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  parse,
  specifiedRules,
  validate,
  type ExecutionArgs,
  type GraphQLSchema,
} from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import type { Platform } from '../../platform/platform.ts';
import type { Identify } from '../accounts/viewer.ts';
import { Context } from '../graphql/context.ts';
import { ApiError } from '../graphql/errors.ts';
import { limits, withinSizeLimits } from '../graphql/limits.ts';
import { masked } from './masking.ts';
import { isCrossOrigin } from './origin.ts';

/** Serves subscriptions. Queries and mutations go over HTTP, where Apollo guards them. */
export function serveSubscriptions(platform: Platform, schema: GraphQLSchema, identify: Identify) {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: limits.socketMessageBytes });
  const mask = (errors: readonly GraphQLError[]) =>
    errors.map((error) => masked(platform.log, error.toJSON(), error));

  const server = useServer(
    {
      onSubscribe({ subscriptions }, _id, payload) {
        if (Object.keys(subscriptions).length <= limits.subscriptionsPerSocket) {
          return subscriptionOf(schema, payload);
        }
        const message = `A connection has at most ${limits.subscriptionsPerSocket} subscriptions.`;
        return [new ApiError('LIMIT_EXCEEDED', message)];
      },
      context({ extra, connectionParams = {} }) {
        // A browser cannot set headers on a WebSocket, so a token may come as a parameter.
        const { authorization } = connectionParams;
        const headers = {
          ...extra.request.headers,
          ...(typeof authorization === 'string' && { authorization }),
        };
        return Context.open(platform, () => identify(headers));
      },
      onNext: (_connection, _id, _payload, _args, { data, errors }) => ({
        data,
        errors: errors && mask(errors),
      }),
      onError: (_connection, _id, _payload, errors) => mask(errors),
    },
    sockets,
  );

  return {
    upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
      if (isCrossOrigin(request, platform.config)) {
        socket.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
        return;
      }
      sockets.handleUpgrade(request, socket, head, (ws) => sockets.emit('connection', ws, request));
    },
    async close(): Promise<void> {
      const closed = server.dispose();
      // A sleeping tablet would hold up a polite goodbye for half a minute.
      for (const socket of sockets.clients) socket.terminate();
      await closed;
    },
  };
}

function subscriptionOf(
  schema: GraphQLSchema,
  { query, operationName, variables }: SubscribePayload,
): ExecutionArgs | readonly GraphQLError[] {
  try {
    const document = parse(query, { maxLexicalTokens: limits.tokens });
    const errors = validate(schema, document, [...specifiedRules, withinSizeLimits]);
    if (errors.length > 0) return errors;
    if (getOperationAST(document, operationName)?.operation !== OperationTypeNode.SUBSCRIPTION) {
      return [new ApiError('BAD_USER_INPUT', 'Send queries and mutations over HTTP.')];
    }
    return { schema, document, operationName, variableValues: variables };
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
}
