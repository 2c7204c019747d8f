import { expect, test } from 'vitest';
import { errorsOf, lineOf, warningsOf } from '../testing/reading.ts';

const file = (changes = {}) =>
  JSON.stringify({
    tasks: [{ name: 'Glue' }, { name: 'Press', after: ['Glue'] }],
    workers: [{ name: 'Ana', times: { Glue: null } }],
    ...changes,
  });
const ana = (times: object) => ({ workers: [{ name: 'Ana', times }] });

test('keeps "cannot do" apart from "not measured", and fills in the defaults', async () => {
  expect(await lineOf(file())).toMatchObject({
    workers: [{ times: new Map([['Glue', null]]) }],
    rules: [],
    everyoneWorks: false,
    maxStations: null,
  });
});

test('rounds to hundredths, with a warning', async () => {
  const fine = file(ana({ Glue: 1.005 }));
  expect((await lineOf(fine)).workers[0]?.times.get('Glue')).toBe(1.01);
  expect(await warningsOf(fine)).toMatchObject([{ code: 'TIME_ROUNDED' }]);
});

test.for([
  ['NEGATIVE_TIME', 'workers[0].times["Glue"]', ana({ Glue: -1 })],
  ['FIELD_INVALID', 'workers[0].times["Glue"]', ana({ Glue: '12' })],
  ['UNKNOWN_TASK', 'workers[0].times', ana({ Gleu: 1 })],
  ['DUPLICATE_TASK', 'tasks[1].name', { tasks: [{ name: 'Glue' }, { name: 'Glue' }] }],
  ['LOOP', 'tasks[0].after', { tasks: [{ name: 'Glue', after: ['Glue'] }] }],
  ['FIELD_UNKNOWN', 'tasks[0]', { tasks: [{ name: 'Glue', predecessors: [] }] }],
  ['FIELD_UNKNOWN', undefined, { everyoneWork: true }],
  ['FIELD_INVALID', 'rules[0].kind', { rules: [{ kind: 'MAY_DO' }] }],
  [
    'FIELD_INVALID',
    'rules[0].station',
    { rules: [{ kind: 'AT_STATION', worker: 'Ana', station: 0 }] },
  ],
  ['UNKNOWN_WORKER', 'rules[0]', { rules: [{ kind: 'MAX_TASKS', worker: 'Anna', count: 1 }] }],
] as const)('reports %s at %s', async ([code, path, changes]) => {
  const errors = await errorsOf(file(changes));
  expect(errors.map((error) => [error.code, error.place.path])).toEqual([[code, path]]);
});

test('ignores the fields of other programs, with a warning', async () => {
  expect(await warningsOf(file({ colour: 'red' }))).toMatchObject([{ code: 'FIELD_UNKNOWN' }]);
  expect(await lineOf(file({ colour: 'red' }))).toEqual(await lineOf(file()));
});

test('names the row of a syntax error', async () => {
  const errors = await errorsOf('{\n"tasks": [],\n"workers": [],\n}');
  expect(errors).toMatchObject([{ code: 'NOT_JSON', place: { row: 4 } }]);
  expect(await errorsOf(`// mine\n${file()}`)).toMatchObject([{ code: 'NOT_JSON' }]);
});
