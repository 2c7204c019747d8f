import { expect, test } from 'vitest';
import { decimalMarkOf, readSeconds, secondsWriter } from './seconds.ts';

test.each([
  ['0', 0],
  [' 12.5 ', 12.5],
  ['12,5', 12.5],
  [',5', 0.5],
  ['12,5\u00a0s', 12.5],
  ['0.125', 0.13],
  ['1:30', 90],
  ['75:00', 4500],
  ['0:07,25', 7.25],
  ['00:01:30', 90],
  ['1,5 min', 90],
  ['1.250', 'AMBIGUOUS'],
  ['1:3O', 'UNREADABLE'],
  ['1:75', 'UNREADABLE'],
  ['1:5', 'UNREADABLE'],
  ['-4', 'UNREADABLE'],
  ['86401', 'TOO_LONG'],
])('"%s" is %s', (text, expected) => {
  expect(readSeconds(text)).toBe(expected);
});

test('the other texts can settle what 1.250 means', () => {
  expect(readSeconds('1.250', decimalMarkOf(['1.250', '7.5']))).toBe(1.25);
  expect(readSeconds('1.250', decimalMarkOf(['1.250', '7,5']))).toBe('AMBIGUOUS');
});

test.each(['en', 'es'])('what is written in %s reads back', (locale) => {
  for (const seconds of [0, 1.25, 1250, 12_345.67]) {
    expect(readSeconds(secondsWriter(locale)(seconds))).toBe(seconds);
  }
});
