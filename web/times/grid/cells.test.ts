import { expect, test } from 'vitest';
import { CANNOT_DO, readBlock, readCell, writeCell } from './cells.ts';

const measured = (seconds) => ({ kind: 'MEASURED', seconds });
const estimated = (seconds) => ({ kind: 'ESTIMATED', seconds });

test.each([
  [' ', null],
  ['0', measured(0)],
  ['~1:30', estimated(90)],
  ['12,5?', estimated(12.5)],
  ['–', CANNOT_DO],
  ['No', CANNOT_DO],
  ['x', 'UNREADABLE'],
  ['~', 'UNREADABLE'],
])('the cell "%s" is %j', (text, value) => {
  expect(readCell(text)).toEqual(value);
});

test.each([null, CANNOT_DO, measured(0), estimated(7.25)])(
  '%j is copied and read back',
  (value) => {
    expect(readCell(writeCell(value, String))).toEqual(value);
  },
);

test("a spreadsheet's last line break is no row, but its empty cells are cells", () => {
  const values = readBlock('12,5\t\r\n\t1,250\r\n').map((row) => row.map(({ value }) => value));
  expect(values).toEqual([
    [measured(12.5), null],
    [null, measured(1.25)],
  ]);
});
