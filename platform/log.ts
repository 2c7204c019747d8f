import { pino, type DestinationStream, type Logger } from 'pino';
import type { Config } from './config.ts';

export type Log = Logger;

export function createLog(level: Config['logLevel'], destination?: DestinationStream): Log {
  return pino({ level, serializers: { err: withoutData } }, destination);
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
