import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { startTestApi } from './testing/index.ts';

const api = await startTestApi({ jobRunner: true });
const manual = readFileSync(new URL('../docs/api.md', import.meta.url), 'utf8');
const examples = [...manual.matchAll(/```graphql\n(.*?)```/gs)].map(([, operation]) => operation);

test("the manual's examples lead from a token to a published plan", async () => {
  const [centres, importLine, away, day, publish, ...untested] = examples;
  const owner = api.client((await api.seedCentre()).staff.ALL);
  const { secret } = await owner.mutate('apiTokenCreate', { name: 'Manual' }, 'secret');
  const client = api.client({ apiToken: secret });

  const { id: centreId, today: date } = (await client.query(centres)).viewer.memberships[0].centre;
  const { workers } = (await client.query(importLine, { centreId })).lineImport.line;
  await client.query(away, { centreId, date, workerId: workers[0].id });
  const { dayUpdated } = await client
    .subscribe(day, { centreId, date })
    .until(({ dayUpdated: { lines } }) => !lines[0].isSearching);
  const planIds = dayUpdated.lines[0].publishablePlanIds;

  expect((await client.query(publish, { centreId, planIds })).planPublish.plans).toEqual([
    {
      cycleTime: 25,
      stations: [
        { workers: [{ name: 'Ben' }], tasks: [{ name: 'Wire' }] },
        { workers: [{ name: 'Cai' }], tasks: [{ name: 'Close' }, { name: 'Pack' }] },
      ],
    },
  ]);
  expect(untested).toEqual([]);
});
