import fs from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';
import { OperatorError } from '../operator-error.ts';

const FORMAT = 'taktful-backup';
const VERSION = 1;

const header = z.object({
  format: z.literal(FORMAT),
  version: z.number(),
  createdAt: z.iso.datetime(),
  /** The migrations that gave the tables their shape. */
  migrations: z.array(z.string()),
});

/** Some rows of one table. Each value is PostgreSQL's own text for it, which it reads back exactly. */
const batch = z.object({
  table: z.string(),
  columns: z.array(z.string()),
  rows: z.array(z.array(z.string().nullable())),
});

export type Header = Omit<z.infer<typeof header>, 'format' | 'version'>;
export type Batch = z.infer<typeof batch>;

/** Writes gzipped lines of JSON. The file gets its name only when it is whole and on the disk. */
export async function writeBackupFile(file: string, about: Header, batches: AsyncIterable<Batch>) {
  async function* lines() {
    yield `${JSON.stringify({ format: FORMAT, version: VERSION, ...about })}\n`;
    for await (const each of batches) yield `${JSON.stringify(each)}\n`;
  }
  const draft = `${file}.draft`;
  try {
    await pipeline(lines, createGzip(), fs.createWriteStream(draft, { mode: 0o600, flush: true }));
    fs.renameSync(draft, file);
  } catch (cause) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new OperatorError(`Cannot write ${file}: ${(cause as Error).message}`, { cause });
  }
}

async function* linesOf(file: string): AsyncGenerator {
  const input = createGunzip();
  const unpacked = pipeline(fs.createReadStream(file), input);
  // The lines below fail with the same error.
  unpacked.catch(() => undefined);
  try {
    for await (const line of createInterface({ input })) yield JSON.parse(line);
    await unpacked;
  } finally {
    input.destroy();
  }
}

function unreadable(file: string, cause: unknown): OperatorError {
  const { syscall, code } = cause as NodeJS.ErrnoException;
  if (code === 'ENOENT') return new OperatorError(`There is no file ${file}.`);
  if (syscall) return new OperatorError(`Cannot read ${file} (${String(code)}).`);
  return new OperatorError(`${file} is damaged, or is not a Taktful backup.`, { cause });
}

export async function readHeader(file: string): Promise<Header> {
  const lines = linesOf(file);
  const about = await lines
    .next()
    .then(({ value }) => header.parse(value))
    .catch((cause: unknown) => Promise.reject(unreadable(file, cause)))
    .finally(() => lines.return(undefined));
  if (about.version > VERSION) throw newerBackup(file);
  return about;
}

/** Fails at the end, at the latest, if the file was cut short or changed: gzip has a checksum. */
export async function* readBatches(file: string): AsyncGenerator<Batch> {
  const lines = linesOf(file);
  try {
    await lines.next();
    for await (const line of lines) yield batch.parse(line);
  } catch (cause) {
    throw unreadable(file, cause);
  }
}

export const newerBackup = (file: string) =>
  new OperatorError(`${file} was made by a newer Taktful. Install that version to restore it.`);
