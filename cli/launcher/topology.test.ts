import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { TestClient } from '../../api/testing/client.ts';
import { lampLine, seedCentre, type LineSketch } from '../../api/testing/seed.ts';
import { addDays } from '../../platform/calendar/dates.ts';
import { Database } from '../../platform/database.ts';
import { createLog } from '../../platform/log.ts';
import { sharedService } from '../../platform/testing/shared-services.ts';
import { deploy } from '../testing/deployment.ts';

await sharedService('web-build');
vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const onRedis = process.env.MODE === 'redis';
const PATIENCE = { timeout: 90_000, interval: 100 };
const RUN = `subscription ($centreId: ID!, $runId: ID!) {
  runUpdated(centreId: $centreId, runId: $runId) { status }
}`;

const numbered = (prefix, count, valueOf) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`${prefix}${index}`, valueOf(index)]),
  );

/** Too large for a proof, so its search takes all of its time. */
const longLine: LineSketch = {
  name: 'Long',
  tasks: numbered('T', 90, (task) => (task < 6 ? [] : [`T${task - 6}`])),
  workers: numbered('W', 16, (worker) =>
    Array.from({ length: 90 }, (_, task) => 10 + (((task + 3) * (worker + 7) * 7919) % 97)),
  ),
};

let deployment, database, db, servers, runners;

beforeAll(async () => {
  deployment = await deploy({ onRedis });
  // All four find the database empty, and one of them migrates it.
  const all = await Promise.all(['serve', 'serve', 'worker', 'worker'].map(deployment.start));
  [servers, runners] = [all.slice(0, 2), all.slice(2)];
  database = new Database(deployment.databaseUrl, createLog('silent'));
  db = database.unconfined;
});

afterAll(async () => {
  await database?.close();
  await deployment?.close();
});

/** A centre whose supervisor is about to ask for tomorrow's plan. */
async function morning(line, searchSeconds = 3) {
  const { centreId, staff, today } = await seedCentre(db, { lines: [line], searchSeconds });
  const on = (server) => new TestClient(server.url, staff.SUPERVISOR, centreId);
  const runs = () => db.run.findMany({ where: { centreId } });
  const until = (status) =>
    vi.waitUntil(async () => (await runs()).find((run) => run.status === status), PATIENCE);
  return {
    on,
    until,
    async ask(server = servers[0]) {
      await on(server).mutate('dayPrepare', { date: addDays(today, 1) });
      return (await runs())[0].id;
    },
    async expectEndedOnce() {
      await until('FINISHED');
      expect(await runs()).toHaveLength(1);
      expect(await db.plan.count({ where: { centreId, kind: 'FASTEST' } })).toBe(1);
    },
  };
}

const logOf = ({ printed }) =>
  printed.stdout.split('\n').flatMap((line) => (line.startsWith('{') ? JSON.parse(line) : []));

/** Stops the job runner that has the run in hand, and gives how it ended. */
async function stopRunnerOf(runId, signal) {
  const hasIt = (runner) => logOf(runner).some((line) => line.runId === runId);
  const runner = await vi.waitUntil(() => runners.find(hasIt), PATIENCE);
  const ended = await runner.stop(signal);
  runners[runners.indexOf(runner)] = await deployment.start('worker');
  return ended;
}

test('a result reaches subscribers on every server, the log and the metrics', async () => {
  const { on, ask, expectEndedOnce } = await morning(longLine, 1);
  const runId = await ask();
  const finished = ({ runUpdated }) => runUpdated.status === 'FINISHED';
  await Promise.all(servers.map((server) => on(server).subscribe(RUN, { runId }).until(finished)));
  await expectEndedOnce();

  const scrape = async (each) => (await each.monitor('/metrics')).text();
  const scraped = (await Promise.all([...servers, ...runners].map(scrape))).join('\n');
  expect(scraped).toContain('taktful_queue_wait_seconds_count{queue="MORNING"} 1');
  expect(scraped).toContain('taktful_search_seconds_count{queue="MORNING",status="FINISHED"} 1');
  expect(scraped).toContain('taktful_search_gap_ratio_count{queue="MORNING"} 1');
  expect(scraped).toContain('taktful_request_seconds_count{route="/graphql",status="200"} 1');
  expect(logOf(servers[0])).toContainEqual(
    expect.objectContaining({ runId, requestId: expect.any(String) }),
  );
});

test('SIGTERM makes a job runner hand its run to another', async () => {
  const { ask, expectEndedOnce } = await morning(longLine);
  expect(await stopRunnerOf(await ask(), 'SIGTERM')).toMatchObject({ status: 0, stderr: '' });
  await expectEndedOnce();
});

test('a run outlives a job runner that is killed in mid-search', async () => {
  const { ask, until, expectEndedOnce } = await morning(longLine);
  await stopRunnerOf(await ask(), 'SIGKILL');
  await expectEndedOnce();
  expect((await until('FINISHED')).attempts).toBe(2);
});

test('a run outlives a restart of PostgreSQL, during which servers are alive but not ready', async () => {
  const { on, ask, until, expectEndedOnce } = await morning(longLine);
  const runId = await ask();
  await until('RUNNING');
  const statuses = async () => {
    const { url } = servers[0];
    const answers = [
      fetch(`${url}/livez`),
      fetch(`${url}/healthz`),
      runners[0].monitor('/healthz'),
    ];
    return (await Promise.all(answers)).map(({ status }) => status);
  };
  await deployment.whilePostgresIsDown(async () => {
    expect(await statuses()).toEqual([200, 503, 503]);
    const failedToStore = (runner) =>
      logOf(runner).some((line) => line.runId === runId && line.err);
    await vi.waitUntil(() => runners.some(failedToStore), PATIENCE);
  });
  await expect.poll(statuses, PATIENCE).toEqual([200, 200, 200]);
  await on(servers[1])
    .subscribe(RUN, { runId })
    .until(({ runUpdated }) => runUpdated.status === 'FINISHED');
  await expectEndedOnce();
});

if (onRedis) {
  test('a run outlives an emptied Redis, and a server killed between storing and queueing it', async () => {
    const { on, ask, expectEndedOnce } = await morning(lampLine);
    let live;
    await deployment.whileRedisIsDown(async () => {
      live = on(servers[1]).subscribe(RUN, { runId: await ask(servers[0]) });
      expect(await live.next()).toEqual({ runUpdated: { status: 'QUEUED' } });
      await servers.shift().stop('SIGKILL');
    });
    await live.until(({ runUpdated }) => runUpdated.status === 'FINISHED');
    await expectEndedOnce();
  });
}

test('SIGTERM lets a server finish the request in hand', async () => {
  const [server] = servers;
  const { readable: body, writable } = new TransformStream();
  const writer = writable.getWriter();
  const send = (text) => writer.write(new TextEncoder().encode(text));
  const headers = { 'content-type': 'application/json' };
  const answer = fetch(`${server.url}/graphql`, { method: 'POST', headers, body, duplex: 'half' });
  await send('{ "query": ');
  // A later request has been answered, so the server has read the first one's head.
  await fetch(`${server.url}/healthz`);

  const ended = server.stop('SIGTERM');
  const isReady = () =>
    fetch(`${server.url}/healthz`).then(
      ({ ok }) => ok,
      () => false,
    );
  await expect.poll(isReady, PATIENCE).toBe(false);
  await send('"{ __typename }" }');
  await writer.close();
  expect(await (await answer).json()).toEqual({ data: { __typename: 'Query' } });
  expect(await ended).toMatchObject({ status: 0, stderr: '' });
});
