import { describe, expect, test } from 'vitest';
import { describeFinding, readLine, type Answers } from '../index.ts';
import { errorsOf, lineOf, outline } from '../testing/reading.ts';

const messagesOf = async (file: string) => (await errorsOf(file)).map(describeFinding);

describe('a fault is refused with its place', () => {
  test('a loop, by the tasks that are in it', async () => {
    const file = 'Task,After,Ana\nFold,Tape,1\nFill,Fold,1\nTape,Fill,1\nShip,Tape,1';
    expect(await messagesOf(file)).toEqual([
      expect.stringContaining(': Fold → Fill → Tape → Fold.'),
    ]);
  });

  test('a misspelt predecessor, with what was probably meant', async () => {
    expect(await messagesOf('Task,After,Ana\nFold,,1\nFill,Flod,1')).toEqual([
      'Row 3, column B (After): There is no task "Flod". Did you mean "Fold"?',
    ]);
  });

  test('every bad cell at once', async () => {
    expect(await errorsOf('Task,After,Ana,Ben\nFold,,1,2O\n\nFill,Fold,-3,#REF!')).toMatchObject([
      { code: 'NOT_A_TIME', place: { row: 2, column: 4, heading: 'Ben' } },
      { code: 'NEGATIVE_TIME', place: { row: 4, column: 3, heading: 'Ana' } },
      { code: 'NOT_A_TIME', place: { row: 4, column: 4 } },
    ]);
  });

  test.for([
    ['ROW_TOO_LONG', 'Task,After,Ana,Ben\nFold,,12,5,20\nFill,Fold,3,4'],
    ['DUPLICATE_TASK', 'Task,After,Ana\nFold,,1\nFold,,2'],
    ['DUPLICATE_WORKER', 'Task,After,Ana,Ana\nFold,,1,2'],
    ['DUPLICATE_ID', 'ID,Task,After,Ana\n1,Fold,,1\n1,Fill,,2'],
    ['NAME_MISSING', 'Task,After,Ana\nFold,,1\n,Fold,2'],
    ['QUOTE_NOT_CLOSED', 'Task,After,Ana\n"Fold,,1\nFill,,2'],
    ['NO_HEADINGS', 'Fold,,1,2\nFill,Fold,3,4'],
    ['NO_TASKS', 'Task,After,Ana'],
    ['WORKERS_IN_ROWS', 'Worker,Fold,Fill\nAna,1,2\nBen,3,4'],
  ])('%s', async ([code, file = '']) => {
    expect(await errorsOf(file)).toMatchObject([{ code }]);
  });
});

describe('what a table leaves open is asked', () => {
  const table = (cell: string, other = '20') =>
    `Task;After;Time;Ana\nFold;;8;${cell}\nFill;Fold;9;${other}`;
  const foldTime = async (file: string, answers?: Answers) =>
    outline(await lineOf(file, { answers })).times.Ana?.Fold;

  test.for([
    ['xMark', table('x'), { CAN: 8, CANNOT: null }],
    ['decimalMark', table('1.250'), { POINT: 1.25, COMMA: 1250 }],
    ['decimalMark', table('1,250'), { POINT: 1250, COMMA: 1.25 }],
    ['unit', `Times in minutes\n${table('2')}`, { MINUTES: 120, SECONDS: 2 }],
  ] as const)('%s (%#)', async ([kind, file, meanings]) => {
    expect(await readLine(file)).toMatchObject({ line: null, findings: [], questions: [{ kind }] });
    for (const [answer, seconds] of Object.entries(meanings)) {
      expect(await foldTime(file, { [kind]: answer })).toBe(seconds);
    }
  });

  test('unless the rest of the file settles it', async () => {
    expect(await foldTime(table('1.250', '20.5'))).toBe(1.25);
    expect(await foldTime(table('1.250', '20,5'))).toBe(1250);
  });
});
