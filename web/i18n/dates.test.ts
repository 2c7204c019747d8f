import { expect, test } from 'vitest';
import { clockAt } from './dates.ts';

test.each([
  ['2027-03-01T23:00:00Z', { date: '2027-03-02', time: '00:00' }],
  ['2027-10-30T08:00:00Z', { date: '2027-10-30', time: '10:00' }],
  ['2027-11-01T09:00:00Z', { date: '2027-11-01', time: '10:00' }],
])("the clock at %s is the centre's", (instant, expected) => {
  expect(clockAt(Date.parse(instant), 'Europe/Madrid')).toEqual(expected);
});
