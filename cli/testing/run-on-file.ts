import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { spawnTaktful } from './taktful-process.ts';

/** Runs a `taktful` command to its end, on a file with this content. */
export async function runOnFile(command: string, content: string, flags: string[] = []) {
  const folder = await mkdtemp(path.join(tmpdir(), 'taktful-'));
  try {
    const file = path.join(folder, 'line');
    await writeFile(file, content);
    return await spawnTaktful([command, file, ...flags]).ended;
  } finally {
    await rm(folder, { recursive: true });
  }
}
