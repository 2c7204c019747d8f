import fs from 'node:fs';
import path from 'node:path';
import { makePrivateFolder } from '../private-folder.ts';
import { backUp } from './back-up.ts';

/** How many backups of each occasion stay. One that a person asked for is never removed. */
const KEPT = { daily: 14, 'before-migration': 3, 'before-restore': 3, manual: Infinity };

export type Occasion = keyof typeof KEPT;

/** The backups under DATA_DIR, named by their occasion and their time in UTC. */
export class BackupFolder {
  readonly #folder: string;
  readonly #spare: string | undefined;

  /** `spare` is a backup that is about to be read, and stays however old it is. */
  constructor(dataDir: string, { spare }: { spare?: string } = {}) {
    this.#spare = spare && path.basename(spare);
    this.#folder = path.join(dataDir, 'backups');
  }

  /** Backs the database up, removes the occasion's oldest backups, and gives the new file. */
  async add(databaseUrl: string, occasion: Occasion, now = new Date()): Promise<string> {
    makePrivateFolder(this.#folder);
    const time = now.toISOString().replace(/[:.]/g, '-');
    const file = path.join(this.#folder, `${occasion}-${time}.taktful`);
    await backUp(databaseUrl, file);
    for (const old of this.#newestFirst(occasion).slice(KEPT[occasion])) {
      // After a clock has been set back, the new file is among the oldest by name.
      if (old !== path.basename(file) && old !== this.#spare)
        fs.rmSync(path.join(this.#folder, old));
    }
    return file;
  }

  /** Adds the daily backup unless this date has one. */
  async addDaily(databaseUrl: string, now = new Date()): Promise<void> {
    const today = now.toISOString().slice(0, 'YYYY-MM-DD'.length);
    if (this.#newestFirst('daily').some((name) => name.includes(today))) return;
    await this.add(databaseUrl, 'daily', now);
  }

  files(): string[] {
    return this.#newestFirst().map((name) => path.join(this.#folder, name));
  }

  #newestFirst(occasion: Occasion | '' = ''): string[] {
    return (fs.existsSync(this.#folder) ? fs.readdirSync(this.#folder) : [])
      .filter((name) => name.startsWith(occasion) && name.endsWith('.taktful'))
      .sort()
      .reverse();
  }
}
