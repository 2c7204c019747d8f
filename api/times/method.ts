import { DAY_MS } from '../../platform/calendar/dates.ts';
import type { TaskTime, Timing } from '../../prisma/generated/client.ts';
import { toHundredths } from '../lines/seconds.ts';

/** How task times follow timings. docs/guide-engineer.md and the screens state the same figures. */
export const method = {
  /** A task time is the median of at most this many timings. */
  recentTimings: 5,
  /** A timing that is this much older than the newest no longer counts. */
  recentDays: 90,
  /** Fewer timings are too few to replace a measured time, or to show scatter or drift. */
  enoughTimings: 3,
  /** The share by which times may differ without a flag. */
  tolerance: 0.15,
  oldDays: 180,
} as const;

/** One worker's timings of one task, newest first. */
export type Timings = readonly Pick<Timing, 'seconds' | 'takenAt'>[];

export type TimeFlag = 'OLD' | 'SCATTERED' | 'DRIFTING' | 'CONTRADICTED';

export function median(values: readonly number[]): number | null {
  const sorted = values.toSorted((a, b) => a - b);
  const low = sorted[Math.floor((sorted.length - 1) / 2)];
  const high = sorted[Math.floor(sorted.length / 2)];
  return low === undefined || high === undefined ? null : (low + high) / 2;
}

const secondsOf = (timings: Timings) => timings.map(({ seconds }) => seconds);

/** The timings that count. */
function recentOf(timings: Timings): Timings {
  const since = (timings[0]?.takenAt.getTime() ?? 0) - method.recentDays * DAY_MS;
  return timings.slice(0, method.recentTimings).filter(({ takenAt }) => takenAt.getTime() >= since);
}

/** The task time that timings give, or null without any. */
export function timedSeconds(timings: Timings): number | null {
  const middle = median(secondsOf(recentOf(timings)));
  return middle === null ? null : toHundredths(middle);
}

/** Whether timings decide the task time after a new one. *Cannot do* never gives way to them. */
export function givesWay(time: TaskTime | null, timings: Timings): boolean {
  if (time === null || time.followsTimings || time.kind === 'ESTIMATED') return true;
  if (time.kind === 'CANNOT_DO' || time.isOverride) return false;
  return recentOf(timings).length >= method.enoughTimings;
}

/** By what share the recent timings are slower than those before them; negative if faster. */
export function driftOf(timings: Timings): number | null {
  const recent = recentOf(timings);
  const earlier = timings.slice(recent.length, recent.length + method.recentTimings);
  if (Math.min(recent.length, earlier.length) < method.enoughTimings) return null;
  const [now, before] = [median(secondsOf(recent)), median(secondsOf(earlier))];
  return now !== null && before ? now / before - 1 : null;
}

/** The median distance from the median is large, which one stray timing cannot cause. */
function isScattered(timings: Timings): boolean {
  const seconds = secondsOf(recentOf(timings));
  if (seconds.length < method.enoughTimings) return false;
  const middle = median(seconds) ?? 0;
  const distance = median(seconds.map((value) => Math.abs(value - middle))) ?? 0;
  return distance > method.tolerance * middle;
}

type Judged = Pick<TaskTime, 'seconds' | 'followsTimings' | 'updatedAt'>;

function isContradicted({ seconds, followsTimings, updatedAt }: Judged, timings: Timings): boolean {
  const timed = timedSeconds(timings.filter(({ takenAt }) => takenAt > updatedAt));
  if (followsTimings || timed === null) return false;
  return seconds === null || Math.abs(timed - seconds) > method.tolerance * seconds;
}

export function flagsOf(time: Judged, timings: Timings, now = new Date()): TimeFlag[] {
  const checkedAt = Math.max(time.updatedAt.getTime(), timings[0]?.takenAt.getTime() ?? 0);
  const isTime = time.seconds !== null;
  const holds: Record<TimeFlag, boolean> = {
    OLD: isTime && now.getTime() - checkedAt > method.oldDays * DAY_MS,
    SCATTERED: isTime && isScattered(timings),
    DRIFTING: isTime && Math.abs(driftOf(timings) ?? 0) > method.tolerance,
    CONTRADICTED: isContradicted(time, timings),
  };
  return (Object.keys(holds) as TimeFlag[]).filter((flag) => holds[flag]);
}
