import { expect, onTestFinished, test, vi } from 'vitest';
import { startTestApi } from '../api/testing/index.ts';
import { changeCentre } from '../platform/centres/change.ts';
import { startRun } from '../platform/runs/runs.ts';
import { seededRandom } from '../solver/index.ts';
import { startJobRunner } from './job-runner.ts';

const api = await startTestApi();
const centre = await api.seedCentre();
const { centreId } = centre;

function runnerForThisTest() {
  const runner = startJobRunner(api.platform);
  let closed;
  const close = () => (closed ??= runner.close());
  onTestFinished(close);
  return { close };
}

/** With 80 tasks and 16 workers, no search ends on a proof. */
function questionOf(tasks, workers) {
  const random = seededRandom(1);
  const problem = {
    tasks: Array.from({ length: tasks }, (_, task) => ({ id: `t${task}`, after: [] })),
    workers: Array.from({ length: workers }, (_, worker) => ({
      id: `w${worker}`,
      times: Array.from({ length: tasks }, () => Math.round(5000 + 900 * random()) / 100),
    })),
    rules: [],
    everyoneWorks: false,
    maxStations: null,
    workersPerStation: 1,
  };
  return { kind: 'PLAN', problem };
}
const quick = { queue: 'MORNING', question: questionOf(4, 2), seconds: 30 };
const endless = { queue: 'DESIGN', question: questionOf(80, 16), seconds: 600 };

const start = (request, where = centre) =>
  changeCentre(api.platform, { centreId: where.centreId, action: 'test' }, (change) =>
    startRun(change, request),
  );

async function follow({ id: runId }, isAwaited) {
  const updates = centre.as('ENGINEER').subscribe(
    `subscription ($centreId: ID!, $runId: ID!) {
      runUpdated(centreId: $centreId, runId: $runId) { status failure bestStations { number } }
    }`,
    { runId },
  );
  return (await updates.until(({ runUpdated }) => isAwaited(runUpdated))).runUpdated;
}
const toItsEnd = (run) => follow(run, ({ status }) => !['QUEUED', 'RUNNING'].includes(status));
const stored = ({ id }) => api.db.run.findUnique({ where: { id } });

test('long searches do not hold up the morning, and a cancelled one keeps its best plan', async () => {
  runnerForThisTest();
  const long = await start(endless);
  await follow(long, ({ bestStations }) => bestStations);
  expect((await toItsEnd(await start(quick))).status).toBe('FINISHED');

  await centre.as('ENGINEER').mutate('runCancel', { runId: long.id });
  expect((await toItsEnd(long)).status).toBe('CANCELLED');
  expect((await stored(long)).answer).toMatchObject({ status: 'FEASIBLE' });
});

test('a run that was stored but never queued is found, and run once', async () => {
  const run = await api.db.run.create({ data: { ...quick, centreId, kind: 'PLAN' } });
  runnerForThisTest();
  expect((await toItsEnd(run)).status).toBe('FINISHED');
  const ended = await stored(run);

  await api.platform.queues.enqueue({ ...run, ahead: 0 });
  await toItsEnd(await start(quick));
  expect(await stored(run)).toEqual(ended);
});

test('a line whose time runs out before its search has begun still gets a plan', async () => {
  runnerForThisTest();
  const periods = [{ problem: endless.question.problem, reserves: [], from: null }];
  const question = { kind: 'SHIFT', periods, tolerance: 0 };
  const run = await start({ queue: 'MORNING', question, seconds: 1e-6 });
  await toItsEnd(run);
  expect((await stored(run)).answer.periods).toMatchObject([{ fastest: { status: 'FEASIBLE' } }]);
});

test('so does a line that needs a loan', async () => {
  runnerForThisTest();
  const { problem } = quick.question;
  const line = { id: 'empty', problem: { ...problem, workers: [] }, targetCycleTime: null };
  const question = { kind: 'LENDING', lines: [{ ...line, guests: problem.workers }], pinned: [] };
  const run = await start({ queue: 'MORNING', question, seconds: 1e-6 });
  await toItsEnd(run);
  expect((await stored(run)).answer.loans).toMatchObject([{ to: 'empty' }]);
});

test('a search that crashes fails only its own run', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  runnerForThisTest();
  const broken = await start({ ...quick, question: { kind: 'PLAN', problem: null } });
  expect(await toItsEnd(broken)).toMatchObject({ status: 'FAILED', failure: expect.any(String) });
  expect((await toItsEnd(await start(quick))).status).toBe('FINISHED');
});

test('a job runner that stops leaves its run to the next one', async () => {
  const first = runnerForThisTest();
  const run = await start(endless);
  await follow(run, ({ status }) => status === 'RUNNING');
  await first.close();
  expect(await stored(run)).toMatchObject({ status: 'QUEUED', attempts: 0 });

  runnerForThisTest();
  await follow(run, ({ status }) => status === 'RUNNING');
  await centre.as('ENGINEER').mutate('runCancel', { runId: run.id });
  expect((await toItsEnd(run)).status).toBe('CANCELLED');
});

test('a centre that floods the morning queue does not hold up another', async () => {
  const flooder = await api.seedCentre();
  for (let count = 0; count < 40; count++)
    await start({ ...endless, queue: 'MORNING', seconds: 0.2 }, flooder);
  const run = await start(quick);
  runnerForThisTest();
  await toItsEnd(run);
  const startedBefore = {
    centreId: flooder.centreId,
    startedAt: { lt: (await stored(run)).startedAt },
  };
  expect(await api.db.run.count({ where: startedBefore })).toBeLessThan(20);
  await api.db.centre.delete({ where: { id: flooder.centreId } });
});

test("one centre's long morning runs leave room for another's that comes later", async () => {
  const flooder = await api.seedCentre();
  const running = () =>
    api.db.run.count({ where: { centreId: flooder.centreId, status: 'RUNNING' } });
  for (let count = 0; count < 20; count++) await start({ ...endless, queue: 'MORNING' }, flooder);
  runnerForThisTest();
  await vi.waitFor(async () => expect(await running()).toBeGreaterThan(1), 30_000);
  expect((await toItsEnd(await start(quick))).status).toBe('FINISHED');
  await api.db.centre.delete({ where: { id: flooder.centreId } });
});

test("a centre's design runs are limited, and take turns that leave room for others", async () => {
  const flooder = await api.seedCentre();
  for (let count = 0; count < 20; count++) await start(endless, flooder);
  await expect(start(endless, flooder)).rejects.toThrow('20 searches under way');
  const running = () =>
    api.db.run.findMany({ where: { centreId: flooder.centreId, status: 'RUNNING' } });
  runnerForThisTest();
  await vi.waitFor(async () => expect(await running()).toHaveLength(2), 30_000);
  expect((await toItsEnd(await start({ ...quick, queue: 'DESIGN' }))).status).toBe('FINISHED');

  const [{ id: runId }] = await running();
  await flooder.as('ENGINEER').mutate('runCancel', { runId });
  await vi.waitFor(async () => {
    expect((await running()).filter(({ id }) => id !== runId)).toHaveLength(2);
  }, 30_000);
});
