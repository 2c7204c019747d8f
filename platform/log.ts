import { AsyncLocalStorage } from 'node:async_hooks';
import { levels, pino, type DestinationStream, type Logger } from 'pino';
import type { Config } from './config.ts';
import { metrics } from './metrics.ts';

export type Log = Logger;

/** The id that goes on every line logged while a request is in hand. */
export const logContext = new AsyncLocalStorage<{ requestId: string }>();

export function createLog(level: Config['logLevel'], destination?: DestinationStream): Log {
  return pino(
    {
      level,
      serializers: { err: withoutData },
      mixin: () => ({ ...logContext.getStore() }),
      hooks: {
        logMethod(args, write, lineLevel) {
          if (levels.labels[lineLevel] === 'error') metrics.errors.inc();
          write.apply(this, args);
        },
      },
    },
    destination,
  );
}

/** Prisma and PostgreSQL quote the values of a failed query, which may be a private note. */
function withoutData(error: unknown) {
  if (!(error instanceof Error)) return { type: typeof error };
  const quotesData = /^(Prisma|DriverAdapter)/.test(error.name) || 'severity' in error;
  return {
    type: error.name,
    code: 'code' in error ? error.code : undefined,
    message: quotesData ? undefined : error.message,
    stack: error.stack
      ?.replace(error.message, '')
      .split('\n')
      .filter((line) => /^\s+at /.test(line)),
  };
}
