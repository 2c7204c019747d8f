import { expect, test } from 'vitest';
import { onShow } from './floor.ts';

const floor = { date: '2027-03-02', shiftStart: '08:00', shiftEnd: '15:00' };
const periods = [
  { from: '08:00', until: '10:00' },
  { from: '10:00', until: '11:00' },
  { from: '12:00', until: '14:00' },
];

test.each([
  ['07:30', { period: periods[0], changesAt: '10:00' }],
  ['09:59', { period: periods[0], changesAt: '10:00' }],
  ['10:00', { period: periods[1] }],
  ['11:00', { period: periods[2], startsAt: '12:00' }],
  ['14:30', {}],
  ['15:00', { period: periods[2] }],
])('the plan on show at %s', (time, expected) => {
  expect(onShow(floor, { periods }, { date: floor.date, time })).toEqual(expected);
});

test("yesterday's plan is never shown as today's", () => {
  expect(onShow(floor, { periods }, { date: '2027-03-03', time: '08:30' })).toEqual({});
});
