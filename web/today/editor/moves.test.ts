import { expect, test } from 'vitest';
import { move, pinsOf, placesOf, swap, withinProblem } from './moves.ts';

const first = { number: 1, workers: ['ana'], tasks: ['cut', 'fold'] };
const third = { number: 3, workers: ['ben'], tasks: ['glue'] };

test('a task moves to another station, or opens an empty place', () => {
  const fold = { kind: 'task', id: 'fold' };
  const rest = { ...first, tasks: ['cut'] };
  expect(move([first, third], fold, 3)).toEqual([rest, { ...third, tasks: ['glue', 'fold'] }]);
  expect(move([first, third], fold, 2)).toEqual([
    rest,
    { number: 2, workers: [], tasks: ['fold'] },
    third,
  ]);
});

test('a station goes out of use once it has neither worker nor task', () => {
  const joined = move([first, third], { kind: 'worker', id: 'ben' }, 1);
  expect(joined[1]).toEqual({ ...third, workers: [] });
  expect(move(joined, { kind: 'task', id: 'glue' }, 1)).toEqual([
    { number: 1, workers: ['ana', 'ben'], tasks: ['cut', 'fold', 'glue'] },
  ]);
});

test('a swap leaves the tasks in place, also with somebody who is off the line', () => {
  expect(swap([first, third], 'ana', 'ben')).toEqual([
    { ...first, workers: ['ben'] },
    { ...third, workers: ['ana'] },
  ]);
  expect(swap([first, third], 'eva', 'ben')).toEqual([first, { ...third, workers: ['eva'] }]);
});

test.each([
  [2, null, [1, 2, 3]],
  [3, null, [1, 2, 3, 4]],
  [3, 3, [1, 2, 3]],
])('%i people and a limit of %s give the places %j', (people, maxStations, numbers) => {
  const places = placesOf({ workers: Array(people), maxStations }, [first, third]);
  expect(places.map(({ number }) => number)).toEqual(numbers);
});

test('an older plan loses the people and tasks that have gone', () => {
  const problem = { workers: [{ id: 'ana' }], tasks: [{ id: 'base' }, { id: 'pack' }] };
  const older = [
    { number: 1, workers: ['ana'], tasks: ['base', 'glue'] },
    { number: 2, workers: ['ben'], tasks: ['pack'] },
    { number: 3, workers: ['cai'], tasks: ['wrap'] },
  ];
  expect(withinProblem(problem, older)).toEqual([
    { number: 1, workers: ['ana'], tasks: ['base'] },
    { number: 2, workers: [], tasks: ['pack'] },
  ]);
});

test('a task pinned at a shared station stays with both of its workers', () => {
  const shared = [{ number: 4, workers: ['ana', 'ben'], tasks: ['base', 'pack'] }];
  expect(pinsOf(shared, ['ben', 'pack'])).toEqual([
    { workerId: 'ana', taskId: 'pack' },
    { workerId: 'ben', stationNumber: 4 },
    { workerId: 'ben', taskId: 'pack' },
  ]);
});
