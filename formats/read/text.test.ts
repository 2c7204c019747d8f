import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { errorsOf, lineOf, warningsOf } from '../testing/reading.ts';

const table = (task: string, worker: string) => `Task,After,${worker}\r\n${task},,10\r\n`;
const namesIn = async (...file: Parameters<typeof lineOf>) => {
  const { tasks, workers } = await lineOf(...file);
  return [tasks[0]?.name, workers[0]?.name];
};

test.for(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le'])(
  'reads %s with a byte-order mark',
  async (encoding) => {
    const file = iconv.encode(table('Añadir', 'Zoë'), encoding, { addBOM: true });
    expect(await namesIn(file)).toEqual(['Añadir', 'Zoë']);
    expect(await warningsOf(file)).toEqual([]);
  },
);

test.for([
  ['utf-16le', 'Añadir', 'Zoë'],
  ['windows-1252', 'Añadir lámpara', 'Mª José'],
  ['windows-1252', 'Gehäuse schließen', 'Jürgen'],
  ['windows-1252', 'Coller à côté', 'Hélène'],
  ['macintosh', 'Añadir lámpara', 'José'],
  ['cp850', 'Añadir lámpara', 'José'],
  ['windows-1250', 'Włożyć śrubę', 'Łukasz'],
  ['windows-1250', 'Přilepit štítek', 'Jiří'],
  ['windows-1251', 'Упаковка', 'Ольга'],
  ['shift_jis', 'ねじを締める', 'さくら'],
  ['euc-kr', '포장하기', '민준'],
  ['gbk', '包装盒子', '张三'],
])('recognises %s in "%s"', async ([encoding = '', task = '', worker = '']) => {
  expect(await namesIn(iconv.encode(table(task, worker), encoding))).toEqual([task, worker]);
});

test('says which code page it assumed, and takes another', async () => {
  const file = iconv.encode(table('Glue', 'Jūratė'), 'windows-1257');
  expect(await warningsOf(file)).toMatchObject([{ code: 'ENCODING_ASSUMED' }]);
  expect(await namesIn(file, { encoding: 'windows-1257' })).toEqual(['Glue', 'Jūratė']);
  expect(await errorsOf(file, { encoding: 'runes' })).toMatchObject([{ code: 'UNKNOWN_ENCODING' }]);
});

test('finds a broken byte in UTF-8 instead of garbling every accent', async () => {
  const file = Buffer.concat([Buffer.from(table('Añadir lámpara', 'José')), Buffer.of(0xe9)]);
  expect(await errorsOf(file)).toMatchObject([{ code: 'ENCODING_MIXED', place: { row: 3 } }]);
});

test('takes both ways of writing an accent as one', async () => {
  const { tasks } = await lineOf(Buffer.from('Task,After,Ana\rCafe\u0301,,1\rPack,Caf\u00e9,2'));
  expect(tasks[1]?.after).toEqual(['Caf\u00e9']);
});

test.for([
  ['EMPTY_FILE', Buffer.from(' \n')],
  ['NOT_TEXT', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ['UNSUPPORTED_WORKBOOK', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  ['CONTROL_CHARACTER', Buffer.from(table('Glue the label on the lid of the box\0', 'Ana'))],
] as const)('refuses a file with %s', async ([code, file]) => {
  expect(await errorsOf(file)).toMatchObject([{ code }]);
});
