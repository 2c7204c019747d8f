import { read, utils } from '@e965/xlsx';
import { expect, test } from 'vitest';
import {
  plainLine,
  readLine,
  writeLine,
  writeLineFile,
  writePlan,
  writeTemplate,
} from '../index.ts';
import { readPlanFile } from '../read/plan-file.ts';

const text = (bytes: Uint8Array) => Buffer.from(bytes).toString();
const line = plainLine(
  [{ name: '=1+1', after: [] }],
  [{ name: '@Ana', times: new Map([['=1+1', 2.5]]) }],
);
const plan = {
  cycleTime: 100 / 3,
  stations: [
    { number: 1, workers: ['Ana', 'Ben'], tasks: ['Glue', '=1+1'], time: 100 / 3 },
    { number: 3, workers: ['Cai'], tasks: ['Pack'], time: 20 },
  ],
};

test('a name that looks like a formula stays text in CSV', async () => {
  expect(text(await writeLine(line, 'csv'))).toBe(
    "\ufeffID,Task,After,Instruction,Standard time (s),'@Ana\r\n1,'=1+1,,,,2.5\r\n",
  );
});

test('a name that looks like a formula stays text in a workbook', async () => {
  const cell = read(await writeLine(line, 'xlsx')).Sheets.Line?.B2;
  expect(cell).toMatchObject({ t: 's', v: '=1+1' });
  expect(cell.f).toBeUndefined();
});

test('a line file holds nothing of a rule but its terms', () => {
  const rule = { kind: 'MAX_TASKS', worker: '@Ana', count: 1, note: 'private' } as const;
  expect(writeLineFile({ ...line, rules: [rule] })).not.toContain('private');
});

test('a plan in Spanish CSV has a row per task, semicolons and decimal commas', async () => {
  expect(text(await writePlan(plan, 'csv', 'es')).split('\r\n')).toEqual([
    '\ufeffPuesto;Persona;Tarea;Tiempo del puesto (s);Tiempo de ciclo (s)',
    '1;Ana + Ben;Glue;33,33;33,33',
    "1;Ana + Ben;'=1+1;33,33;33,33",
    '3;Cai;Pack;20;33,33',
    '',
  ]);
});

test('a plan in a workbook has its times as numbers', async () => {
  const { Plan: sheet = {} } = read(await writePlan(plan, 'xlsx')).Sheets;
  expect(utils.sheet_to_json(sheet, { header: 1 }).at(-1)).toEqual([3, 'Cai', 'Pack', 20, 33.33]);
});

test('a plan in JSON can be the plan to stay close to', async () => {
  expect(plan).toMatchObject({
    stations: readPlanFile(Buffer.from(await writePlan(plan, 'json'))),
  });
});

test.for([
  ['csv', 'en'],
  ['csv', 'es'],
  ['xlsx', 'en'],
  ['xlsx', 'es'],
] as const)('the %s template in %s imports without a warning', async ([format, language]) => {
  const { line, findings } = await readLine(await writeTemplate(format, language));
  expect(findings).toEqual([]);
  expect([line?.tasks.length, line?.workers.length]).toEqual([4, 3]);
});
