import { expect, test } from 'vitest';
import { blankDraft, draftOf, inputOf } from './draft.ts';

const nothing = {
  workerIds: [],
  taskIds: [],
  place: null,
  stationNumber: null,
  count: null,
  seconds: null,
};
const terms = {
  lineId: null,
  preferred: true,
  startsOn: '2027-01-04',
  endsOn: null,
  reviewOn: null,
};

test.each([
  { kind: 'MUST_DO', workerIds: ['ana'], taskIds: ['pack'] },
  { kind: 'MUST_NOT_DO', workerIds: ['ana'], taskIds: ['pack'] },
  { kind: 'AT_STATION', workerIds: ['ana'], place: 'MIDDLE' },
  { kind: 'TASK_AT_STATION', taskIds: ['pack'], stationNumber: 3 },
  { kind: 'MAX_TASKS', workerIds: ['ana'], count: 2 },
  { kind: 'MAX_LOAD', workerIds: ['ana'], seconds: 0 },
  { kind: 'NEXT_TO', workerIds: ['ben', 'ana'] },
  { kind: 'NOT_NEXT_TO', workerIds: ['ana', 'ben'] },
  { kind: 'SAME_STATION', taskIds: ['pack', 'base'] },
  { kind: 'DIFFERENT_STATIONS', taskIds: ['base', 'pack'] },
])('a $kind rule passes through the form unchanged', (fields) => {
  const input = { ...nothing, ...terms, ...fields };
  const named = (ids) => ids.map((id) => ({ id }));
  const stored = { ...input, workers: named(input.workerIds), tasks: named(input.taskIds) };
  expect(inputOf(input.kind, draftOf(stored))).toEqual(input);
});

test('a station number that was typed before choosing a place is not sent', () => {
  const draft = { ...blankDraft, subjectId: 'ana', position: 'LAST', amount: 4 };
  expect(inputOf('AT_STATION', draft)).toMatchObject({ place: 'LAST', stationNumber: null });
});
