import { betterAuth } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { toNodeHandler } from 'better-auth/node';
import express, { type Request } from 'express';
import { siteUrl, type Config } from '../../platform/config.ts';
import type { Platform } from '../../platform/platform.ts';
import { passwordLength } from './credentials.ts';
import { sharedSecret } from './secrets.ts';

const SESSION_SECONDS = 30 * 24 * 60 * 60;
const ADDRESS_HEADER = 'x-taktful-address';
const attempts = { window: 60, max: 60 };

/** The rest of Better Auth's endpoints stay closed. Accounts come from the setup and invitations. */
const endpoints = ['/sign-in/email', '/sign-out', '/change-password'];

export type Auth = Awaited<ReturnType<typeof createAuth>>;

export async function createAuth({ config, database, log }: Platform) {
  const auth = betterAuth({
    baseURL: siteUrl(config),
    basePath: '/auth',
    secret: await sharedSecret(database.unconfined, 'auth'),
    database: prismaAdapter(database.unconfined, { provider: 'postgresql' }),
    emailAndPassword: {
      enabled: true,
      disableSignUp: true,
      minPasswordLength: passwordLength.min,
      maxPasswordLength: passwordLength.max,
    },
    session: { expiresIn: SESSION_SECONDS, disableSessionRefresh: true },
    // The server has refused other sites' requests already, whatever host name it is reached by.
    trustedOrigins: (request) => [request?.headers.get('origin')],
    rateLimit: {
      enabled: true,
      customRules: { '/sign-in/email': attempts, '/change-password': attempts },
    },
    advanced: {
      cookiePrefix: 'taktful',
      useSecureCookies: config.publicUrl?.startsWith('https:') ?? false,
      ipAddress: { ipAddressHeaders: [ADDRESS_HEADER] },
      database: { generateId: false, joins: true },
    },
    telemetry: { enabled: false },
    logger: { level: 'error', log: (_level, message) => log.error(message) },
  });

  const handle = toNodeHandler(auth);
  const routes = express.Router().post(
    endpoints.map((endpoint) => `/auth${endpoint}`),
    express.json({ limit: '4kb' }),
    async (request, response) => {
      request.headers[ADDRESS_HEADER] = addressOf(request, config);
      await handle(request, response);
    },
  );
  return { routes, api: auth.api };
}

/** Only our own proxy is believed about whom it forwards for, and it writes last. */
function addressOf(request: Request, { publicUrl }: Config): string | undefined {
  const behindProxy = publicUrl?.startsWith('https:') ?? false;
  const forwarded = behindProxy ? request.get('x-forwarded-for')?.split(',').at(-1) : undefined;
  return forwarded?.trim() ?? request.socket.remoteAddress;
}
