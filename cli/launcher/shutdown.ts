import { setTimeout as sleep } from 'node:timers/promises';

/** How long one part may take to close before the next is closed regardless. */
const PATIENCE_MS = 8000;
const PARENT_CHECK_MS = 250;

export interface Closable {
  close(): Promise<unknown>;
}

/** What has been opened, to be closed in the opposite order. */
export class OpenParts implements Closable {
  readonly #parts: Closable[] = [];

  add<Part extends Closable>(part: Part): Part {
    this.#parts.push(part);
    return part;
  }

  /** A part that fails or hangs does not keep the others open. */
  async close(): Promise<void> {
    for (const part of this.#parts.splice(0).reverse()) {
      const patience = new AbortController();
      await Promise.race([part.close(), sleep(PATIENCE_MS, null, patience)]).catch(console.error);
      patience.abort();
    }
  }
}

/** Aborts on Ctrl-C, on SIGTERM and when the terminal closes. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  // The handlers stay: npm passes a Ctrl-C on, so it arrives twice and must not kill the second time.
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(name, () => stop.abort());
  // Once the terminal has gone, a failed write must not cut the shutdown short.
  process.stderr.on('error', () => undefined);
  process.stdout.removeAllListeners('error').on('error', () => undefined);

  // Killing `npm start` would otherwise leave this process behind, holding the port.
  if (process.env.npm_lifecycle_script?.match(/taktful|scripts\/dev/)) {
    const parent = process.ppid;
    setInterval(() => {
      if (process.ppid !== parent) stop.abort();
    }, PARENT_CHECK_MS).unref();
  }
  return stop.signal;
}
