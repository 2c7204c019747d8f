import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '../connection.ts';
import { freePort } from '../free-port.ts';
import { reindexIfSortingChanged } from './collation.ts';
import { handOver, runProgram } from './programs.ts';

const OWNER = 'taktful';
const LOG_FILE = 'server.log';
const PID_FILE = 'postmaster.pid';
const RETRY_MS = 200;
const PATIENCE_SECONDS = 120;

/** Nothing listens, or what does knows neither our account nor our password. */
const NOT_OUR_SERVER = ['ECONNREFUSED', '28000', '28P01'];

const readIfThere = (file: string) => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export interface ClusterOptions {
  /** False trades safety in a power cut for speed, for databases that are thrown away. */
  durable?: boolean;
  /** The folder of an installed PostgreSQL's programs, to use in place of the bundled ones. */
  programs?: string | undefined;
}

/**
 * A PostgreSQL server whose files and password are in one folder. It listens on loopback only.
 * The server is a process of its own, so it can outlive a launcher that is killed: `start` adopts
 * it then. Only one process at a time may call `start` or `stop`.
 */
export class Cluster {
  readonly #folder: string;
  readonly #home: string;
  readonly #passwordFile: string;
  readonly #durable: boolean;
  readonly #run: typeof runProgram;

  constructor(folder: string, { durable = true, programs }: ClusterOptions = {}) {
    this.#folder = path.resolve(folder);
    this.#home = path.join(this.#folder, 'postgres');
    this.#passwordFile = path.join(this.#folder, 'postgres-password');
    this.#durable = durable;
    this.#run = (name, home, args) => runProgram(name, home, args, programs);
  }

  get exists(): boolean {
    return fs.existsSync(this.#home);
  }

  /** Creates and starts the server as far as needed, and gives the URL of its database. */
  async start(): Promise<string> {
    if (!this.exists) await this.#create();
    const url = (await this.runningUrl()) ?? (await this.#launch());
    await reindexIfSortingChanged(url);
    return url;
  }

  async stop(): Promise<void> {
    if (await this.runningUrl()) await this.#run('pg_ctl', this.#home, ['stop', '--mode=fast']);
  }

  /**
   * The database's URL if this folder's server is running. postmaster.pid alone proves nothing:
   * after a power cut its process id may be anyone's, and in a copied folder it names the original.
   */
  async runningUrl(): Promise<string | undefined> {
    const deadline = Date.now() + PATIENCE_SECONDS * 1000;
    while (Date.now() < deadline) {
      const [pid, , , port] = readIfThere(path.join(this.#home, PID_FILE)).split('\n').map(Number);
      if (!pid || !port || !isAlive(pid)) return undefined;
      const url = this.#url(port);
      try {
        const { rows } = await withConnection(url, (client) =>
          client.query<{ cluster_name: string }>('SHOW cluster_name'),
        );
        return rows[0]?.cluster_name === this.#name() ? url : undefined;
      } catch (error) {
        if (NOT_OUR_SERVER.includes((error as { code?: string }).code ?? '')) return undefined;
        // It is starting, stopping or very busy.
        await sleep(RETRY_MS);
      }
    }
    throw new Error(`PostgreSQL in ${this.#home} is running, but does not answer.`);
  }

  /** Stays the same when the folder is moved, and differs in a copy. */
  #name(): string {
    const { dev, ino } = fs.statSync(this.#home, { bigint: true });
    return `taktful-${dev}-${ino}`;
  }

  #url(port: number): string {
    const password = fs.readFileSync(this.#passwordFile, 'utf8').trim();
    return `postgresql://${OWNER}:${password}@127.0.0.1:${port}/postgres`;
  }

  /** Works in a draft folder, so that an interrupted first start leaves no half-made database. */
  async #create(): Promise<void> {
    const draft = `${this.#home}.draft`;
    fs.mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
    fs.rmSync(draft, { recursive: true, force: true });
    fs.mkdirSync(draft, { mode: 0o700 });

    const password = randomBytes(24).toString('hex');
    fs.writeFileSync(this.#passwordFile, password, { mode: 0o600, flush: true });
    fs.writeFileSync(path.join(draft, 'password'), password, { mode: 0o600 });
    const home = path.join(draft, 'home');
    fs.mkdirSync(home);
    handOver(draft);
    await this.#run('initdb', home, [
      `--username=${OWNER}`,
      '--pwfile=../password',
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      // ICU sorts Álvaro before Bea on every system, whichever locales are installed.
      ...['--locale=C', '--locale-provider=icu', '--icu-locale=und'],
      ...(this.#durable ? [] : ['--no-sync']),
    ]);
    fs.renameSync(home, this.#home);
    fs.rmSync(draft, { recursive: true });
  }

  async #launch(): Promise<string> {
    // Keeping the last port lets other processes reconnect after a restart.
    const lastPort = /port=(\d+)/.exec(readIfThere(path.join(this.#home, 'postmaster.opts')))?.[1];
    const port = await freePort(Number(lastPort ?? 0));
    const settings = {
      port,
      cluster_name: this.#name(),
      listen_addresses: '127.0.0.1',
      unix_socket_directories: '',
      timezone: 'UTC',
      log_checkpoints: 'off',
      // A failed statement and its details may hold personal data.
      log_min_error_statement: 'panic',
      log_error_verbosity: 'terse',
      ...(this.#durable ? {} : { fsync: 'off', full_page_writes: 'off', max_connections: 300 }),
    };
    const options = Object.entries(settings).map(([name, value]) => `-c ${name}=${value}`);

    const log = path.join(this.#home, LOG_FILE);
    fs.rmSync(path.join(this.#home, PID_FILE), { force: true });
    if (fs.existsSync(log)) fs.renameSync(log, `${log}.1`);
    try {
      await this.#run('pg_ctl', this.#home, [
        'start',
        `--log=${LOG_FILE}`,
        `--timeout=${PATIENCE_SECONDS}`,
        `--options=${options.join(' ')}`,
      ]);
    } catch (cause) {
      const reason = readIfThere(log).trim() || (cause as Error).message;
      throw new Error(`PostgreSQL did not start in ${this.#home}:\n${reason}`, { cause });
    }
    return this.#url(port);
  }
}
