import { expect, test } from 'vitest';
import { readLine } from '../index.ts';
import { errorsOf, lineOf, outline } from '../testing/reading.ts';

const alb = (end = '<end>') =>
  `<number of tasks>\n2\n\n<cycle time>\n9\n\n<order strength>\n0,5\n\n<task times>\n1 4\n2 5\n\n<precedence relations>\n1,2\n\n${end}`;

test.for(['-1 -1\r\n', ''])('reads an ALWABP instance that ends in %j', async (end) => {
  expect(outline(await lineOf(`3\r\n4 Inf\r\n2 3\r\n7 1\r\n1 3\r\n2 3\r\n${end}`))).toEqual({
    after: { 1: [], 2: [], 3: ['1', '2'] },
    times: { W1: { 1: 4, 2: 2, 3: 7 }, W2: { 1: null, 2: 3, 3: 1 } },
  });
});

test('staffs an .IN2 file with identical workers', async () => {
  expect(outline(await lineOf('2\n4\n5\n1,2\n-1,-1\n', { workers: 2 }))).toEqual({
    after: { 1: [], 2: ['1'] },
    times: { W1: { 1: 4, 2: 5 }, W2: { 1: 4, 2: 5 } },
  });
});

test('reads an .alb file with its cycle time', async () => {
  expect(await readLine(alb())).toMatchObject({
    format: 'ALB',
    cycleTime: 9,
    line: { tasks: [{ standardTime: 4 }, { standardTime: 5, after: ['1'] }], workers: [] },
  });
});

test.for([
  ['TASK_COUNT_DIFFERS', '3\n4 5\n6 7\n-1 -1'],
  ['TIME_COUNT_DIFFERS', '2\n4 5 6\n6 7\n-1 -1'],
  ['UNKNOWN_TASK', '2\n4 5\n6 7\n1 3'],
  ['NOT_A_PAIR', '2\n4 5\n6 7\n1'],
  ['LOOP', '2\n4 5\n6 7\n1 2\n2 1'],
  ['SECTION_MISSING', alb('')],
])('refuses an instance with %s', async ([code, file = '']) => {
  expect(await errorsOf(file)).toMatchObject([{ code }]);
});

test('refuses a number of workers for a file that names its own', async () => {
  expect(await errorsOf('1\n4 5', { workers: 3 })).toMatchObject([
    { code: 'WORKERS_ALREADY_NAMED' },
  ]);
});
