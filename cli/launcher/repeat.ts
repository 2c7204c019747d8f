import { setTimeout as sleep } from 'node:timers/promises';
import type { Closable } from './shutdown.ts';

/** Does a chore after every pause, one at a time. Closing waits for the one in hand. */
export function repeat(pauseMs: number, chore: () => Promise<unknown>): Closable {
  const closed = new AbortController();
  const repeating = (async () => {
    while (await sleep(pauseMs, true, closed).catch(() => false)) {
      await chore().catch((error: unknown) => console.error((error as Error).message));
    }
  })();
  return {
    close() {
      closed.abort();
      return repeating;
    },
  };
}
