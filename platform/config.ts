import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { z } from 'zod';
import { OperatorError } from './operator-error.ts';

const url = (protocol: RegExp, example: string) =>
  z.url({ protocol, error: `must be an address such as ${example}` }).optional();

const portError = 'must be a whole number from 0 to 65535';
const port = z.coerce.number(portError).int(portError).min(0, portError).max(65535, portError);

const hasPostgres = (folder: string) =>
  ['pg_ctl', 'pg_ctl.exe'].some((program) => existsSync(resolve(folder, program)));

const settings = z.object({
  PORT: port.default(3000),
  HOST: z.string().default('127.0.0.1'),
  DATA_DIR: z.string().default('data'),
  POSTGRES_BIN: z
    .string()
    .refine(hasPostgres, "must be the folder of PostgreSQL's initdb and pg_ctl")
    .optional(),
  DATABASE_URL: z
    .string()
    .regex(
      /^postgres(ql)?:\/\//,
      'must be an address such as postgres://user:password@host/taktful',
    )
    .optional(),
  REDIS_URL: url(/^rediss?$/, 'redis://host:6379'),
  REDIS_PREFIX: z.string().default('taktful'),
  PUBLIC_URL: url(/^https?$/, 'https://taktful.example.org'),
  SMTP_URL: url(/^smtps?$/, 'smtps://user:password@mail.example.org'),
  MAIL_FROM: z.string().includes('@', 'must be an address such as taktful@example.org').optional(),
  MONITOR_PORT: port.optional(),
  LOG_LEVEL: z
    .enum(
      ['debug', 'info', 'warn', 'error', 'silent'],
      'must be debug, info, warn, error or silent',
    )
    .default('warn'),
});

export type Config = ReturnType<typeof readConfig>;

/** Reads the settings from the environment. An empty variable counts as unset. */
export function readConfig(env: Record<string, string | undefined>) {
  const parsed = settings.safeParse(
    Object.fromEntries(Object.entries(env).filter(([, value]) => value !== '')),
  );
  if (!parsed.success) {
    const faults = parsed.error.issues.map(({ path, message }) => `${path.join('.')} ${message}.`);
    throw new OperatorError(faults.join('\n'));
  }
  const { data } = parsed;
  return {
    port: data.PORT,
    host: data.HOST,
    dataDir: resolve(data.DATA_DIR),
    postgresBin: data.POSTGRES_BIN === undefined ? undefined : resolve(data.POSTGRES_BIN),
    databaseUrl: data.DATABASE_URL,
    redisUrl: data.REDIS_URL,
    redisPrefix: data.REDIS_PREFIX,
    publicUrl: data.PUBLIC_URL === undefined ? undefined : new URL(data.PUBLIC_URL).origin,
    smtpUrl: data.SMTP_URL,
    mailFrom: data.MAIL_FROM,
    monitorPort: data.MONITOR_PORT,
    logLevel: data.LOG_LEVEL,
  };
}

/** A server on one of these can be reached as localhost. */
const LOCAL_HOSTS = ['127.0.0.1', '::1', '0.0.0.0', '::'];

/** Where a browser finds the server, and so the address that links point to. */
export function siteUrl({ publicUrl, host, port }: Config): string {
  if (publicUrl) return publicUrl;
  if (LOCAL_HOSTS.includes(host)) return `http://localhost:${port}`;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}
