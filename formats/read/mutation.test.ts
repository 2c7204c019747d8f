import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { validateProblem } from '../../solver/index.ts';
import { problemOf, readLine, writeLine } from '../index.ts';
import { lines, runs } from '../testing/lines.ts';

const splinter = fc.oneof(
  fc.uint8Array({ maxLength: 3 }),
  fc
    .constantFrom(...'",;\t\n:.-x0<>{}[]'.split(''), 'null', '1e999', '99999999999', 'Total', 'é')
    .map((text) => Buffer.from(text)),
);
const edits = fc.array(fc.record({ at: fc.nat(), cut: fc.nat(6), splinter }), {
  minLength: 1,
  maxLength: 4,
});
type Edits = typeof edits extends fc.Arbitrary<infer Value> ? Value : never;

const mutate = (file: Uint8Array, changes: Edits) =>
  changes.reduce<Uint8Array>((bytes, { at, cut, splinter }) => {
    const start = at % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, start), splinter, bytes.subarray(start + cut)]);
  }, file);

async function expectLineOrReason(file: Uint8Array) {
  const { line, findings, questions } = await readLine(file);
  if (line) validateProblem(problemOf(line));
  const reasons = [...findings.filter(({ severity }) => severity === 'ERROR'), ...questions];
  expect(reasons.length === 0).toBe(line !== null);
}

test.for(['json', 'csv', 'xlsx'] as const)(
  'a damaged %s file gives a sound line or a reason',
  async (format) => {
    const property = fc.asyncProperty(lines, edits, async (line, changes) => {
      await expectLineOrReason(mutate(await writeLine(line, format), changes));
    });
    await fc.assert(property, runs(format === 'xlsx' ? 30 : 200));
  },
);

test('so does a workbook with a damaged part', async () => {
  const part = fc.constantFrom(
    'xl/worksheets/sheet1.xml',
    'xl/sharedStrings.xml',
    'xl/workbook.xml',
  );
  const property = fc.asyncProperty(lines, part, edits, async (line, name, changes) => {
    const parts = unzipSync(await writeLine(line, 'xlsx'));
    parts[name] = mutate(parts[name] ?? Buffer.of(), changes);
    await expectLineOrReason(zipSync(parts));
  });
  await fc.assert(property, runs(60));
});

test.for([
  '3\n4 Inf\n2 3\n7 1\n1 2\n2 3\n-1 -1\n',
  '3\n4\n2\n7\n1,2\n2,3\n-1,-1\n',
  '<number of tasks>\n2\n<cycle time>\n9\n<task times>\n1 4\n2 5\n<precedence relations>\n1,2\n<end>',
  'Lámpara;;;\nNº;Tarea;Tras;Ana (min);Ben\n1;Pegar;;1,5;0:30\n2;Prensar;1;no;12 s\n;Total;;1,5;42',
])('so does a damaged copy of %j', async (text) => {
  const property = fc.asyncProperty(edits, (changes) =>
    expectLineOrReason(mutate(Buffer.from(text), changes)),
  );
  await fc.assert(property, runs(200));
});
