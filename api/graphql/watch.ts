import { setTimeout as sleep } from 'node:timers/promises';
import type { EventBus } from '../../platform/events/event-bus.ts';
import type { PlatformEvent, Topic } from '../../platform/events/event.ts';
import type { Context } from './context.ts';

export type Wakes = (event: PlatformEvent) => boolean;

/** Matches a change of one of the given topics in a centre. */
export function changeOf(centreId: string, topics: readonly Topic[]): Wakes {
  return (event) =>
    event.kind === 'change' &&
    event.centreId === centreId &&
    event.topics.some((topic) => topics.includes(topic));
}

/**
 * Yields `current` at once, and again after events that it `wakes` for. Events that come while the
 * client is busy are taken together, so a slow client skips states instead of falling behind.
 * So are those that come within `pauseMs` of a message.
 */
export function watch<T>(
  bus: EventBus,
  wakes: Wakes,
  current: (events: readonly PlatformEvent[]) => Promise<T>,
  pauseMs = 0,
): AsyncIterableIterator<T> {
  // To a new subscriber, everything so far is a gap.
  const pending: PlatformEvent[] = [{ kind: 'gap' }];
  let stopped = false;
  let pause: Promise<void> | undefined;
  let resume: (() => void) | undefined;
  const stopListening = bus.listen((event) => {
    if (event.kind !== 'gap' && !wakes(event)) return;
    pending.push(event);
    resume?.();
  });
  const stop = (): IteratorReturnResult<undefined> => {
    stopped = true;
    stopListening();
    resume?.();
    return { done: true, value: undefined };
  };

  // Not a generator, whose `return` would wait for the next event.
  return {
    async next() {
      await pause;
      if (pending.length === 0 && !stopped) await new Promise<void>((wake) => (resume = wake));
      if (stopped) return stop();
      if (pauseMs > 0) pause = sleep(pauseMs);
      try {
        return { done: false, value: await current(pending.splice(0)) };
      } catch (error) {
        stop();
        throw error;
      }
    },
    return: () => Promise.resolve(stop()),
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

/** Watches for a member of staff. It fails as soon as their sign-in or membership has ended. */
export function watchCentre<T>(
  context: Context,
  centreId: string,
  wakes: Wakes,
  current: (events: readonly PlatformEvent[]) => Promise<T> | T,
  pauseMs = 0,
): AsyncIterableIterator<T> {
  const changesStaff = changeOf(centreId, ['STAFF']);
  return watch(
    context.platform.events,
    (event) => wakes(event) || changesStaff(event),
    async (events) => {
      await context.renew();
      context.require(centreId, 'centre:read');
      return current(events);
    },
    pauseMs,
  );
}
