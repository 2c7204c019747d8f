import { expect, test } from 'vitest';
import { changedTasks, changesBetween } from './changes.ts';

const before = [
  { number: 1, workers: ['ana'], tasks: ['cut'] },
  { number: 2, workers: ['ben'], tasks: ['fold'] },
  { number: 3, workers: ['eva'], tasks: ['glue', 'pack'] },
];

test('only those for whom something is different are listed', () => {
  const changes = changesBetween(before, [
    before[0],
    { number: 2, workers: ['eva'], tasks: ['fold', 'glue', 'pack'] },
  ]);
  expect(changes).toEqual([
    { worker: 'eva', from: 3, to: 2, gained: ['fold'], lost: [] },
    { worker: 'ben', from: 2, to: null, gained: [], lost: ['fold'] },
  ]);
  expect(changedTasks(changes)).toEqual(['fold']);
  expect(changesBetween(before, before)).toEqual([]);
});
