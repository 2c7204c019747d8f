import type { Command } from 'commander';
import type { Duties } from '../launcher/backend.ts';

const SETTINGS = `
Settings come from the environment:
  PORT           the port to serve on (3000)
  HOST           the address to serve on (this computer only); 0.0.0.0 lets other devices in
  DATA_DIR       the folder of the embedded database (./data)
  POSTGRES_BIN   the folder of a PostgreSQL 18 to run it with, in place of the bundled one
  DATABASE_URL   a PostgreSQL database to use instead of the embedded one
  REDIS_URL      a Redis server for the queue and events, which are otherwise in PostgreSQL
  REDIS_PREFIX   what Taktful's keys in Redis begin with (taktful)
  PUBLIC_URL     the address that people use, for links and behind a proxy
  SMTP_URL       a mail server for invitations and password resets
  MAIL_FROM      the sender of that mail
  MONITOR_PORT   a port for /metrics, /livez and /healthz (none)
  LOG_LEVEL      debug, info, warn (the default), error or silent`;

async function run(duties: Duties): Promise<void> {
  // React, Express and graphql choose between their two builds as they load.
  Object.assign(process.env, { NODE_ENV: 'production' });
  process.setSourceMapsEnabled(true);
  const { launch } = await import('../launcher/launch.ts');
  await launch(duties);
}

/** `start`, and its two halves `serve` and `worker`. */
export function registerStart(program: Command): void {
  const command = (name: string, description: string) =>
    program.command(name).description(description).addHelpText('after', SETTINGS);

  command('start', 'run the web app, the API and a job runner').action(() =>
    run({ server: true, jobRunner: true }),
  );
  command('serve', 'run the web app and the API only').action(() =>
    run({ server: true, jobRunner: false }),
  );
  command('worker', 'run a job runner only').action(() => run({ server: false, jobRunner: true }));
}
