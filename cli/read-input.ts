import { createReadStream } from 'node:fs';
import { limits } from '../formats/limits.ts';
import { UsageError } from './usage-error.ts';

const reasons: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** A file's bytes, or standard input's for "-". Reading stops just past the size limit. */
export async function readInput(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let length = 0;
  try {
    const stream: AsyncIterable<Buffer> = file === '-' ? process.stdin : createReadStream(file);
    for await (const chunk of stream) {
      chunks.push(chunk);
      length += chunk.length;
      if (length > limits.bytes) break;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${file}: ${reasons[code] ?? message}.`);
  }
  return Buffer.concat(chunks);
}
