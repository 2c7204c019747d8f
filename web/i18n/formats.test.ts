import { expect, test } from 'vitest';
import { createFormats } from './formats.ts';

test.each(['America/Toronto', 'Pacific/Kiritimati'])('a calendar date stays put in %s', (zone) => {
  expect(createFormats('en-GB', zone).date('2026-03-02')).toBe('2 Mar 2026');
});

test('an instant is shown on the centre’s clock, across a clock change', () => {
  const { dateTime } = createFormats('en-GB', 'Europe/Madrid');
  expect(dateTime('2026-03-28T09:00:00Z')).toMatch(/^28 Mar 2026.* 10:00$/);
  expect(dateTime('2026-03-29T09:00:00Z')).toMatch(/^29 Mar 2026.* 11:00$/);
});

test('numbers follow the locale', () => {
  expect(createFormats('es-ES', 'UTC').seconds(12.504)).toBe('12,5\u00a0s');
});

test('names are ordered by the numbers in them, and an accent moves nobody to the end', () => {
  const { compare } = createFormats('es-ES', 'UTC');
  expect(['W10', 'W2', 'Bea', 'Álvaro'].sort(compare)).toEqual(['Álvaro', 'Bea', 'W2', 'W10']);
});
