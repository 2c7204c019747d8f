import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

interface Entry {
  readonly key: string;
  readonly measurement: object;
  /** How long it took to make. */
  readonly seconds: number;
}

/** Measurements as they are made, one JSON line each, so that an interrupted run can resume. */
export class Journal {
  readonly #file: string;
  readonly #entries = new Map<string, Entry>();

  constructor(file: string, resume: boolean) {
    this.#file = file;
    // What follows the last line end was cut off as it was written.
    const lines =
      resume && existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(0, -1) : [];
    for (const line of lines) {
      const entry = JSON.parse(line) as Entry;
      this.#entries.set(entry.key, entry);
    }
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, lines.map((line) => `${line}\n`).join(''));
  }

  get(key: string): Entry | undefined {
    return this.#entries.get(key);
  }

  add(entry: Entry): void {
    this.#entries.set(entry.key, entry);
    appendFileSync(this.#file, `${JSON.stringify(entry)}\n`);
  }
}
