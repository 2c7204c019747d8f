import pg from 'pg';
import { beforeAll, expect, test, vi } from 'vitest';
import { startTestApi } from '../../api/testing/index.ts';
import { addDays } from '../../platform/calendar/dates.ts';
import { startJobRunner } from '../../worker/job-runner.ts';
import { searchesEnd } from './centres.ts';
import { webOperations } from './operations.ts';

const api = await startTestApi();
const operation = webOperations();
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index);

function lineSketch(line: number, size: number) {
  const tasks = upTo(2 * size).map((task) => `Task ${line}.${task}`);
  const workers = upTo(size + 1).map((worker) => `Worker ${line}.${worker}`);
  return {
    name: `Line ${line}`,
    tasks: Object.fromEntries(tasks.map((task, at) => [task, at > 0 ? [tasks[at - 1]] : []])),
    workers: Object.fromEntries(workers.map((name, at) => [name, tasks.map(() => 10 + at)])),
    rules: [
      { kind: 'NEXT_TO', workers: [workers[0], workers[1]] },
      { kind: 'TASK_AT_STATION', task: tasks[0], station: 1 },
      ...workers.map((worker) => ({ kind: 'MAX_TASKS', worker, count: 9 })),
    ],
  };
}

/** A centre in use, each of whose lists grows with `size`. */
async function centreOf(size: number) {
  const lines = upTo(size).map((line) => lineSketch(line, size));
  const { centreId, today, id, as } = await api.seedCentre({ lines });
  const client = as('ALL');
  const [lineId, workerId, taskId] = [id('Line 0'), id('Worker 0.0'), id('Task 0.0')];
  const date = addDays(today, 1);

  await client.mutate('dayPrepare', { date });
  await searchesEnd(api.db);
  const plans = await api.db.plan.findMany({ where: { centreId, chosen: true } });
  await client.mutate('planPublish', { planIds: plans.map((plan) => plan.id) });
  let studyId;
  for (const line of upTo(size)) {
    const own = { centreId, workerId: id(`Worker ${line}.0`) };
    await client.mutate('attendanceSet', { ...own, date, away: true, from: '11:00' });
    await api.db.timing.create({ data: { ...own, taskId: id(`Task ${line}.0`), seconds: 9 } });
    const scenario = { name: `Scenario ${line}`, times: [{ workerId, taskId, seconds: 11 }] };
    await client.mutate('scenarioCreate', { lineId, scenario });
    studyId = (await client.mutate('planStudyStart', { lineId }, 'study { id }')).study.id;
  }
  await searchesEnd(api.db);

  const taskIds = Object.keys(lines[0].tasks).map(id);
  const variables = {
    ...{ date, lineId, workerId, taskIds, studyId, first: today, last: addDays(today, 6) },
    ...{ withNotes: true, days: 30, kind: 'PLAN', filter: {} },
  };
  return async function statementsOf(name: string) {
    const statements = vi.spyOn(pg.Client.prototype, 'query');
    await client.query(operation(name), variables);
    const { length } = statements.mock.calls;
    statements.mockRestore();
    return length;
  };
}

let inSmall, inLarge;
beforeAll(async () => {
  const runner = startJobRunner(api.platform);
  // It stops before the counting, which would take in its statements.
  [inSmall, inLarge] = await Promise.all([centreOf(2), centreOf(5)]).finally(() => runner.close());
}, 60_000);

test.each([
  ...['Today', 'PublishedPlans', 'PrintedFloor', 'AbsenceWeek'],
  ...['LineList', 'LineDetail', 'LineStaffing', 'TimeSheet'],
  ...['People', 'Person', 'PersonAssignments', 'Rules', 'RuleExceptions', 'RuleChoices'],
  ...['DesignLines', 'DesignLine', 'StudyList', 'Study', 'AuditChoices', 'AuditEntries'],
])('the query %s takes no more statements in a larger centre', async (name) => {
  const few = await inSmall(name);
  expect(few).toBeGreaterThan(0);
  expect(await inLarge(name)).toBeLessThanOrEqual(few);
});
