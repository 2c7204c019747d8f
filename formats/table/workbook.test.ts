import { utils } from '@e965/xlsx';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readLine, type ReadOptions } from '../index.ts';
import { errorsOf, lineOf, outline, warningsOf } from '../testing/reading.ts';
import { duration, workbookOf } from '../testing/workbook.ts';

const HEADINGS = ['Task', 'After', 'Ana'];
const withCell = (cell: string | number | object) =>
  workbookOf({ Line: [HEADINGS, ['Glue', null, cell]] });
const timeIn = async (file: Buffer, options?: ReadOptions) =>
  outline(await lineOf(file, options)).times.Ana?.Glue;

test.for([
  ['a number', 1.25, 1.25],
  ['the text 60', '60', 60],
  ['a formula', { t: 'n', v: 45, f: '40+5' }, 45],
  ['00:01:30', duration(90, 'hh:mm:ss'), 90],
  ['02:00 as minutes and seconds', duration(120, 'mm:ss'), 120],
  ['01:30.5', duration(90.5, 'mm:ss.0'), 90.5],
  ['a number formatted in minutes', { t: 'n', v: 1.5, z: '0.0 "min"' }, 90],
] as const)('reads %s', async ([, cell, seconds]) => {
  expect(await timeIn(withCell(cell))).toBe(seconds);
});

test('asks what a typed 1:30 meant', async () => {
  const file = withCell(duration(5400, 'h:mm'));
  expect(await readLine(file)).toMatchObject({
    line: null,
    questions: [{ kind: 'clock', text: '1:30' }],
  });
  expect(await timeIn(file, { answers: { clock: 'MINUTES_SECONDS' } })).toBe(90);
  expect(await timeIn(file, { answers: { clock: 'HOURS_MINUTES' } })).toBe(5400);
});

test.for([
  ['NOT_A_TIME', { t: 'n', v: 46_154, z: 'd-mmm' }],
  ['NOT_A_TIME', { t: 'e', v: 0x07 }],
] as const)('refuses a cell with %s (%#)', async ([code, cell]) => {
  const file = workbookOf({ Line: [HEADINGS, ['Glue', null, cell], ['Cut', null, 4]] });
  expect(await errorsOf(file)).toMatchObject([{ code, place: { row: 2, column: 3 } }]);
});

test('refuses a formula that a script wrote without its value', async () => {
  const parts = unzipSync(withCell({ t: 'n', v: 45, f: '40+5' }));
  const sheet = Buffer.from(parts['xl/worksheets/sheet1.xml'] ?? []).toString();
  parts['xl/worksheets/sheet1.xml'] = Buffer.from(sheet.replace('<v>45</v>', '<v></v>'));
  expect(await errorsOf(zipSync(parts))).toMatchObject([{ code: 'FORMULA_WITHOUT_VALUE' }]);
});

test('finds the table on a later sheet, away from the corner', async () => {
  const file = workbookOf({
    Cover: [['Time study'], ['Author', 'Luis']],
    Times: [[], [null, ...HEADINGS], [null, 'Glue', null, 5]],
  });
  expect(await readLine(file)).toMatchObject({
    findings: [],
    table: { sheet: 'Times', headerRow: 2 },
  });
  expect(await timeIn(file)).toBe(5);
});

test('says which of several tables it read, and reads another on request', async () => {
  const file = workbookOf({
    May: [HEADINGS, ['Glue', null, 5]],
    June: [HEADINGS, ['Glue', null, 4]],
  });
  expect(await warningsOf(file)).toMatchObject([{ code: 'SHEET_CHOSEN', values: { name: 'May' } }]);
  expect(await timeIn(file, { sheet: 'june' })).toBe(4);
  expect(await errorsOf(file, { sheet: 'July' })).toMatchObject([{ code: 'UNKNOWN_SHEET' }]);
});

test('gives a merged time to every worker under it', async () => {
  const file = workbookOf(
    {
      Line: [
        [...HEADINGS, 'Ben'],
        ['Glue', null, 5],
      ],
    },
    ({ Sheets }) => {
      Object.assign(Sheets.Line ?? {}, { '!merges': [utils.decode_range('C2:D2')] });
    },
  );
  expect(outline(await lineOf(file)).times).toEqual({ Ana: { Glue: 5 }, Ben: { Glue: 5 } });
});

test('refuses a workbook that was cut off, and an archive that is none', async () => {
  const whole = withCell(5);
  expect(await errorsOf(whole.subarray(0, whole.length / 2))).toMatchObject([
    { code: 'WORKBOOK_DAMAGED' },
  ]);
  expect(await errorsOf(zipSync({ 'a.txt': Buffer.from('a') }))).toMatchObject([
    { code: 'UNSUPPORTED_WORKBOOK' },
  ]);
});
