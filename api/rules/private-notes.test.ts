import { strFromU8, unzipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { exportFormats } from '../../formats/index.ts';
import { everyTable } from '../../platform/backups/testing/every-table.ts';
import { addDays } from '../../platform/calendar/dates.ts';
import { centreRoutes } from '../routes.ts';
import { lampLine, startTestApi, type TestClient } from '../testing/index.ts';
import { publishDay } from '../workers/testing/publish-day.ts';
import { everyFieldOfCentre } from './testing/every-field.ts';

const MARKER = 'marker-7f3a91';
const api = await startTestApi({ jobRunner: true });
const enqueue = vi.spyOn(api.platform.queues, 'enqueue');
const publish = vi.spyOn(api.platform.events, 'publish');

const centre = await api.seedCentre({ lines: [lampLine] });
const { centreId } = centre;
const [workerId, lineId] = [centre.id('Ana'), centre.id('Lamp')];
const date = addDays(centre.today, 1);
const psychologist = centre.as('PSYCHOLOGIST');

// The note is written, refused in several ways, rewritten, previewed beside and planned with.
const rule = { kind: 'MAX_TASKS', workerIds: [workerId], count: 2 };
const created = await psychologist.mutate(
  'ruleCreate',
  { rule, note: `First ${MARKER}` },
  'rule { id }',
);
const edit = { ruleId: created.rule.id, version: 1, rule };
await psychologist.attempt('ruleUpdate', { ...edit, note: MARKER.repeat(1000) });
await psychologist.attempt('ruleUpdate', { ...edit, version: 9, note: MARKER });
for (const note of [`${MARKER}\0`, [MARKER, MARKER]]) {
  await psychologist.attempt('ruleUpdate', { ...edit, note }).catch(() => null);
}
await psychologist.send(`mutation { ruleCreate(input: { note: "${MARKER}" `);
await psychologist.mutate('ruleUpdate', { ...edit, note: `=Second, ${MARKER}` });
const { previewId } = await psychologist.mutate('rulePreview', { rule }, 'previewId');
await publishDay(centre.as('SUPERVISOR'), date);
const run = await api.db.run.findFirstOrThrow({ where: { centreId, date } });
const plan = await api.db.plan.findFirstOrThrow({ where: { centreId, status: 'PUBLISHED' } });

/** Every response, by what was asked. */
async function everythingSeenBy(client: TestClient) {
  const ids = { Worker: workerId, Line: lineId, Rule: edit.ruleId, Run: run.id };
  const values = { workerId, lineId, planId: plan.id, previewId, date, first: date, last: date };
  const seen: Record<string, string> = {};
  const argumentOf = (name, type) => JSON.stringify(name === 'id' ? ids[type] : values[name]);
  for (const selection of everyFieldOfCentre(argumentOf)) {
    const response = await client.send(`{ centre(id: "${centreId}") { ${selection} } }`);
    expect(response).toHaveProperty('data');
    seen[/\w+/.exec(selection)[0]] = JSON.stringify(response);
  }
  const idAfter = { lines: lineId, plans: plan.id, workers: workerId };
  for (const { path } of centreRoutes.filter(({ method }) => method === 'get')) {
    const filled = path.replace(/(\w+)\/:\w+/, (_, noun) => `${noun}/${idAfter[noun] ?? 'none'}`);
    seen[path] = '';
    for (const format of exportFormats) {
      const response = await client.fetch(`/files/centres/${centreId}${filled}?format=${format}`);
      seen[path] += textOf(new Uint8Array(await response.arrayBuffer()));
    }
  }
  return seen;
}

function textOf(file: Uint8Array): string {
  const text = strFromU8(file);
  return text.startsWith('PK') ? Object.values(unzipSync(file)).map(textOf).join() : text;
}

const withMarker = (texts: Record<string, unknown>) =>
  Object.keys(texts).filter((key) => String(texts[key]).includes(MARKER));

test('a psychologist reads the note, which shows that the search below would find it', async () => {
  expect(withMarker(await everythingSeenBy(centre.as('ALL')))).toEqual(
    expect.arrayContaining(['rules', 'workers', '/notes', '/workers/:workerId/export']),
  );
});

test('no other role finds it in any response or export', async () => {
  // One account with all three roles sees all that each of them can.
  const { id: userId } = centre.staff.ADMINISTRATOR;
  await api.db.membership.update({
    where: { centreId_userId: { centreId, userId } },
    data: { roles: ['SUPERVISOR', 'ENGINEER', 'ADMINISTRATOR'] },
  });
  const seen = await everythingSeenBy(centre.as('ADMINISTRATOR'));
  expect(seen.rules).toContain('MAX_TASKS');
  expect(seen.auditEntries).toContain('ruleUpdate');
  for (const path of ['/export', '/lines/:id', '/workers/:workerId/export']) {
    expect(seen[path]).toContain('MAX_TASKS');
  }
  expect(withMarker(seen)).toEqual([]);
});

test('it is in no run, plan, audit entry or other table, and in no job, event or log', async () => {
  expect(withMarker(await everyTable(api.platform.config.databaseUrl))).toEqual(['RuleNote']);
  expect(enqueue).toHaveBeenCalled();
  const passedOn = [enqueue.mock.calls, publish.mock.calls, api.logged];
  expect(JSON.stringify(passedOn)).not.toContain(MARKER);
});

test("the notes' own export is a table in the chosen language, in which a formula stays text", async () => {
  const download = async (query: string) =>
    (await psychologist.fetch(`/files/centres/${centreId}/notes?${query}`)).text();
  expect(await download('')).toContain(
    `Ana,Most tasks: 2,All lines,Required,,,,"'=Second, ${MARKER}"`,
  );
  expect(await download(`language=es&workerId=${workerId}`)).toContain('Ana;Máximo de tareas: 2;');
  expect(await download(`workerId=${centre.id('Ben')}`)).not.toContain(MARKER);
  expect(await download('workerId=nobody')).toContain('NOT_FOUND');
});
