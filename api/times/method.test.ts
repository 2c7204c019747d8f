import fc from 'fast-check';
import { expect, test } from 'vitest';
import { driftOf, flagsOf, timedSeconds } from './method.ts';

const now = new Date('2027-03-02T10:00:00Z');
const daysAgo = (days) => new Date(now.getTime() - days * 86_400_000);
/** Newest first. */
const timed = (seconds, days = 0) =>
  seconds.map((value) => ({ seconds: value, takenAt: daysAgo(days) }));
const followed = (timings) => ({
  seconds: timedSeconds(timings),
  followsTimings: true,
  updatedAt: timings[0].takenAt,
});

test.each([
  [[], null],
  [[30], 30],
  [[30, 31.01], 30.51],
  [[300, 30, 31], 31],
  [[20, 21, 22, 23, 24, 90, 90, 90], 22],
])('the timings %j give %s', (seconds, expected) => {
  expect(timedSeconds(timed(seconds))).toBe(expected);
});

test('timings from long before the newest do not count', () => {
  expect(timedSeconds([...timed([30]), ...timed([60, 60, 60], 91)])).toBe(30);
});

test('two wild timings among five cannot carry the time outside the other three', () => {
  const timings = (min, max, length) =>
    fc.array(fc.integer({ min, max }), { minLength: length, maxLength: length });
  fc.assert(
    fc.property(timings(20, 40, 3), timings(1, 86_400, 2), (sound, wild) => {
      const seconds = timedSeconds(timed([...wild, ...sound]));
      return Math.min(...sound) <= seconds && seconds <= Math.max(...sound);
    }),
    { seed: 2008 },
  );
});

test.each([
  ['steady', timed([30, 31, 29, 30, 32, 30, 31, 29]), []],
  ['one stray', timed([30, 300, 29, 30, 32]), []],
  ['too few to judge', timed([20, 45]), []],
  ['scattered', timed([20, 45, 30, 22, 41]), ['SCATTERED']],
  ['getting faster', timed([30, 31, 29, 30, 32, 40, 41, 39]), ['DRIFTING']],
  ['slower after months', [...timed([40, 41, 39]), ...timed([30, 31, 29], 120)], ['DRIFTING']],
  ['old', timed([30, 31, 29], 181), ['OLD']],
])('%s timings are flagged accordingly', (_name, timings, flags) => {
  expect(flagsOf(followed(timings), timings, now)).toEqual(flags);
});

test('drift is the share by which the time has changed', () => {
  expect(driftOf(timed([30, 30, 30, 30, 30, 40, 40, 40]))).toBe(-0.25);
});

test('only timings taken since a time was entered contradict it', () => {
  const entered = { seconds: 50, followsTimings: false, updatedAt: daysAgo(2) };
  expect(flagsOf(entered, timed([30], 3), now)).toEqual([]);
  expect(flagsOf(entered, timed([48], 1), now)).toEqual([]);
  expect(flagsOf(entered, timed([30], 1), now)).toEqual(['CONTRADICTED']);
});

test('"cannot do" does not grow old', () => {
  const cannotDo = { seconds: null, followsTimings: false, updatedAt: daysAgo(900) };
  expect(flagsOf(cannotDo, [], now)).toEqual([]);
});
