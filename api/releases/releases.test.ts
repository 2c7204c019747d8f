import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { restore } from '../../platform/backups/restore.ts';
import { migrate } from '../../platform/migrations/migrate.ts';
import { startTestApi } from '../testing/index.ts';

/**
 * Each release leaves a backup of an invented centre here, with a question and the answer that the
 * release gave. They are never edited: every later release must give the same answer.
 */
const FIXTURES = path.join(import.meta.dirname, 'fixtures');

const server = await startTestApi();

test.each(fs.readdirSync(FIXTURES))('the data of release %s opens unchanged', async (release) => {
  const file = (name) => path.join(FIXTURES, release, name);
  const { databaseUrl } = server.platform.config;
  await restore(databaseUrl, file('backup.taktful'));
  await migrate(databaseUrl);

  const { account, variables, answer } = JSON.parse(fs.readFileSync(file('expected.json'), 'utf8'));
  const signIn = await server.client().fetch('/auth/sign-in/email', {
    method: 'POST',
    headers: { 'content-type': 'application/json', origin: server.url },
    body: JSON.stringify(account),
  });
  const [name, value] = signIn.headers.getSetCookie()[0].split(';')[0].split('=');
  const question = fs.readFileSync(file('question.graphql'), 'utf8');
  expect(await server.client({ cookie: { name, value } }).query(question, variables)).toEqual(
    answer,
  );
});
