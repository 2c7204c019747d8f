import { expect, test } from 'vitest';
import { nameRemover } from './names.ts';
import { withoutWorker } from './traces.ts';

const { removeName } = nameRemover('Ana', []);
const trace = { workerId: 'ana', standInId: 'somebody', removeName };

test('a plan keeps the times of the station, and neither other abilities nor rules', () => {
  const bensRule = { id: 'r2', kind: 'MAX_LOAD', worker: 'ben', seconds: 9 };
  const row = {
    problem: {
      tasks: [{ id: 'base' }, { id: 'pack' }],
      workers: [
        { id: 'ana', times: [12, 15] },
        { id: 'ben', times: [10, 8] },
      ],
      rules: [{ id: 'r1', kind: 'NEXT_TO', workers: ['ben', 'ana'] }, bensRule],
    },
    stations: [
      { workers: ['ana'], tasks: ['base'] },
      { workers: ['ben'], tasks: ['pack'] },
    ],
  };
  expect(withoutWorker('Plan', row, trace)).toEqual({
    problem: {
      tasks: row.problem.tasks,
      workers: [{ id: 'somebody', times: [12, null] }, row.problem.workers[1]],
      rules: [{ id: 'r1', kind: 'MAX_TASKS', worker: 'erased', count: 0 }, bensRule],
    },
    stations: [{ workers: ['somebody'], tasks: ['base'] }, row.stations[1]],
  });
});

test('staff, lines and codes that share the name are left alone', () => {
  const entry = { actorName: 'Ana', workerIds: ['ana', 'ben'], details: { file: 'Ana.csv' } };
  expect(withoutWorker('AuditEntry', entry, trace)).toEqual({
    actorName: 'Ana',
    workerIds: ['ben'],
    details: { file: '[…].csv' },
  });
  expect(withoutWorker('Line', { name: 'Ana' }, trace)).toEqual({ name: 'Ana' });
  expect(withoutWorker('Run', { kind: 'Ana' }, trace)).toEqual({ kind: 'Ana' });
});

test("a scenario's crew goes on without the worker", () => {
  const scenario = { name: 'With Ana', changes: { workerIds: ['ana', 'ben'] } };
  expect(withoutWorker('Scenario', scenario, trace)).toEqual({
    name: 'With […]',
    changes: { workerIds: ['ben'] },
  });
});
