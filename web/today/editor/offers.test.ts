import { expect, test } from 'vitest';
import { concerns, offerAt } from './offers.ts';

const problem = {
  tasks: [
    { id: 'cut', after: [] },
    { id: 'fold', after: ['cut'] },
    { id: 'glue', after: ['fold'] },
  ],
  workers: [
    { id: 'ana', times: [10, 20, 30] },
    { id: 'ben', times: [4, 5, 6] },
  ],
  rules: [],
  everyoneWorks: false,
  maxStations: null,
  workersPerStation: 1,
};
const first = { number: 1, workers: ['ana'], tasks: ['cut', 'fold'] };
const second = { number: 2, workers: ['ben'], tasks: ['glue'] };
const stations = [first, second];

test('an offer gives the station’s new time, in its own worker’s seconds', () => {
  expect(offerAt(problem, stations, { kind: 'task', id: 'fold' }, second)).toMatchObject({
    time: 11,
    fault: null,
  });
  expect(offerAt(problem, stations, { kind: 'task', id: 'fold' }, first)).toBeNull();
});

test('an offer warns of what the move would break, and marks both tasks', () => {
  const { fault } = offerAt(problem, stations, { kind: 'task', id: 'cut' }, second);
  expect(fault).toEqual({ code: 'PRECEDENCE_BROKEN', task: 'fold', predecessor: 'cut' });
  const marked = ['cut', 'fold', 'glue'].filter((id) =>
    concerns(problem, fault, { kind: 'task', id }),
  );
  expect(marked).toEqual(['cut', 'fold']);
});

test('a worker swaps at a full station, and joins one that has room', () => {
  const ana = { kind: 'worker', id: 'ana' };
  expect(offerAt(problem, stations, ana, second)).toMatchObject({ partner: 'ben', time: 30 });
  const shared = offerAt({ ...problem, workersPerStation: 2 }, stations, ana, second);
  expect(shared.partner).toBeNull();
  expect(shared.time).toBeCloseTo(5);
});
