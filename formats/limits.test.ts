import { Zip, ZipDeflate } from 'fflate';
import { expect, test } from 'vitest';
import { limits } from './index.ts';
import { errorsOf, lineOf } from './testing/reading.ts';
import { workbookOf } from './testing/workbook.ts';

function table(tasks: number, workers: number) {
  const names = Array.from({ length: workers }, (_, worker) => `,Worker ${worker}`).join('');
  const rows = Array.from(
    { length: tasks },
    (_, task) => `Task ${task},${task ? `Task ${task - 1}` : ''}${',12.5'.repeat(workers)}`,
  );
  return [`Task,After${names}`, ...rows].join('\n');
}

/** Its parts are written as a stream, so their headers declare no size. */
function bomb(megabytes: number) {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const part = new ZipDeflate('xl/workbook.xml', { level: 1 });
  zip.add(part);
  for (let left = megabytes; left > 0; left--) part.push(new Uint8Array(2 ** 20), left === 1);
  zip.end();
  return Buffer.concat(chunks);
}

test('reads a table at the limits', async () => {
  const { tasks, workers } = await lineOf(table(limits.tasks, limits.workers));
  expect([tasks.length, workers.length, workers.at(-1)?.times.size]).toEqual([1000, 200, 1000]);
});

test.for([
  ['FILE_TOO_LARGE', () => Buffer.alloc(limits.bytes + 1, 'a')],
  ['TOO_MANY_TASKS', () => table(limits.tasks + 1, 1)],
  ['TOO_MANY_TASKS', () => '999999999\n1 2\n'],
  ['TOO_MANY_TASKS', () => JSON.stringify({ tasks: Array(limits.tasks + 1).fill({}) })],
  ['TOO_MANY_WORKERS', () => table(1, limits.workers + 1)],
  ['TABLE_TOO_LARGE', () => table(limits.rows + 1, 1)],
  ['TEXT_TOO_LONG', () => `Task,Ana\n${'a'.repeat(limits.nameLength + 1)},1`],
  ['WORKBOOK_TOO_LARGE', () => bomb(limits.unpackedBytes / 2 ** 20 + 1)],
  ['TABLE_TOO_LARGE', () => workbookOf({ Wide: [Array(limits.columns + 1).fill('a')] })],
] as const)('refuses with %s (%#)', async ([code, file]) => {
  expect(await errorsOf(file())).toMatchObject([{ code }]);
});

test('is not put off by the empty rows that a spreadsheet saves', async () => {
  expect((await lineOf(table(2, 1) + '\n,,'.repeat(100_000))).tasks).toHaveLength(2);
});
