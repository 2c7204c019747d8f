import type { Log } from '../log.ts';

/**
 * Follows the sending of an event or a job after a commit, and never fails: the change is stored,
 * so it has succeeded. The sweep finds a run that was not queued, and subscribers catch up when
 * the event bus reconnects.
 */
export async function passOn(log: Log, sending: Promise<unknown>): Promise<void> {
  await sending.catch((err: unknown) =>
    log.warn({ err }, 'A stored change could not be passed on'),
  );
}
