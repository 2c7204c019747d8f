import { expect, test } from 'vitest';
import { readConfig, siteUrl } from './config.ts';

test.each([
  [{}, 'http://localhost:3000'],
  [{ HOST: '0.0.0.0' }, 'http://localhost:3000'],
  [{ HOST: '192.0.2.5', PORT: '80' }, 'http://192.0.2.5:80'],
  [{ HOST: '2001:db8::5' }, 'http://[2001:db8::5]:3000'],
  [{ HOST: '192.0.2.5', PUBLIC_URL: 'https://example.org/' }, 'https://example.org'],
])('with %o, links point to %s', (env, url) => {
  expect(siteUrl(readConfig(env))).toBe(url);
});

test('a POSTGRES_BIN without PostgreSQL in it is refused', () => {
  expect(() => readConfig({ POSTGRES_BIN: import.meta.dirname })).toThrow(
    "POSTGRES_BIN must be the folder of PostgreSQL's initdb and pg_ctl.",
  );
});
