import { expect, test } from 'vitest';
import { chooseLocale } from './locale.ts';

test.each([
  [undefined, null, 'en-GB'],
  [undefined, 'ca-ES,ca;q=0.9,es;q=0.8,en;q=0.7', 'es-ES'],
  [undefined, 'en;q=0.5, es-MX', 'es-MX'],
  [undefined, 'es;q=0, de', 'en-GB'],
  ['es', 'en-US,en;q=0.9', 'es-ES'],
  ['en', 'es-ES,en-US;q=0.5', 'en-US'],
  ['xx', 'es-!!,*', 'en-GB'],
])('the choice %s with Accept-Language %s gives %s', (chosen, header, locale) => {
  expect(chooseLocale(chosen, header)).toBe(locale);
});
