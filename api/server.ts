import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { ApolloServer } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
} from '@apollo/server/plugin/disabled';
import { expressMiddleware } from '@as-integrations/express5';
import express, { type Request, type Router } from 'express';
import type { Platform } from '../platform/platform.ts';
import { createAuth } from './accounts/auth.ts';
import { setupLink } from './accounts/setup.ts';
import { identifier } from './accounts/viewer.ts';
import { addDisplayPictures } from './displays/pictures.ts';
import { Context } from './graphql/context.ts';
import { ApiError } from './graphql/errors.ts';
import { limits, withinSizeLimits } from './graphql/limits.ts';
import { masked } from './http/masking.ts';
import { isCrossOrigin } from './http/origin.ts';
import { logRequests } from './http/request-log.ts';
import { addCentreRoutes, answerFailure } from './http/routes.ts';
import { serveSubscriptions } from './http/sockets.ts';
import { centreRoutes } from './routes.ts';
import { schema } from './schema.ts';

export interface Api {
  /** Answers /healthz, /graphql, /auth and /files, and passes every other request on. */
  readonly router: Router;
  /** Takes a WebSocket to /graphql. */
  readonly upgrade: (request: IncomingMessage, socket: Duplex, head: Buffer) => void;
  /** The one-time link that creates the first account, or null once there is one. */
  readonly setupLink: () => Promise<string | null>;
  readonly close: () => Promise<void>;
}

export async function createApi(platform: Platform): Promise<Api> {
  const { config, database, log } = platform;
  const auth = await createAuth(platform);
  const identify = identifier(platform, auth);
  const contextOf = ({ headers }: Request) => Context.open(platform, () => identify(headers));
  const subscriptions = serveSubscriptions(platform, schema, identify);

  const apollo = new ApolloServer<Context>({
    schema,
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    parseOptions: { maxLexicalTokens: limits.tokens },
    validationRules: [withinSizeLimits],
    formatError: (formatted, error) => masked(log, formatted, error),
    // No answer may be cached, and working that out would cost a call for every field.
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- They take any context.
    plugins: [ApolloServerPluginLandingPageDisabled(), ApolloServerPluginCacheControlDisabled()],
    logger: log,
  });
  await apollo.start();

  const router = express.Router();
  router.get('/healthz', async (_request, response) => {
    const isUp = await database.unconfined.$queryRaw`SELECT 1`.then(Boolean, () => false);
    response
      .status(isUp ? 200 : 503)
      .type('text')
      .send(isUp ? 'ok' : 'The database is not answering.');
  });
  router.use(['/graphql', '/auth', '/files'], logRequests(log), (request, _response, next) => {
    if (isCrossOrigin(request, config)) {
      throw new ApiError(
        'FORBIDDEN',
        'Pages of other sites cannot use this server. Behind a proxy, set PUBLIC_URL.',
      );
    }
    next();
  });
  router.use(auth.routes);
  router.all(
    '/graphql',
    express.json({ limit: limits.bodyBytes }),
    (request, response, next) => {
      response.set('Cache-Control', 'no-store');
      // Express leaves a missing body undefined, which Apollo takes for a missing parser.
      request.body ??= {};
      next();
    },
    expressMiddleware(apollo, { context: ({ req }) => contextOf(req) }),
  );
  addCentreRoutes(router, centreRoutes, contextOf);
  addDisplayPictures(router, platform);
  router.use(answerFailure(log));

  return {
    router,
    upgrade: (request, socket, head) => subscriptions.upgrade(request, socket, head),
    setupLink: () => setupLink(platform),
    async close() {
      await subscriptions.close();
      await apollo.stop();
    },
  };
}
