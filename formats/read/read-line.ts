import { Findings, type Finding } from '../findings/findings.ts';
import { Questions, type Question } from '../findings/questions.ts';
import { inMegabytes, limits } from '../limits.ts';
import { withIdenticalWorkers, type Line } from '../line.ts';
import { readDelimited } from '../table/delimited.ts';
import { readTable, type TableLayout } from '../table/read-table.ts';
import { checkCount } from './checks.ts';
import type { Context, ReadOptions } from './options.ts';
import { isAlb, isCountedInstance, readAlb, readCountedInstance } from './research.ts';
import { decode, tidy, unfenced } from './text.ts';

export type Format = 'LINE_FILE' | 'DELIMITED' | 'WORKBOOK' | 'ALWABP' | 'IN2' | 'ALB';

export interface Reading {
  /** Null if the file was refused before its format was known. */
  readonly format: Format | null;
  /** Null while there is an error or an open question. */
  readonly line: Line | null;
  /** How a table was understood. */
  readonly table?: TableLayout;
  /** The cycle time that an .alb file asks for. */
  readonly cycleTime?: number;
  readonly findings: readonly Finding[];
  /** How many findings there are beyond those listed. */
  readonly unlistedFindings: number;
  /** Those that the file raises, answered or not. */
  readonly questions: readonly Question[];
}

type Content = Pick<Reading, 'format' | 'line' | 'table' | 'cycleTime'>;

/** Perhaps under a comment, which JSON does not allow but which is then reported as such. */
const JSON_START = /^\s*((\/\/|\/\*|#).*\n\s*)*(\{|\[\s*[[\]{"])/;
const ZIP_SIGNATURE = '504b0304';
/** The container of .xls workbooks, and of any workbook with a password. */
const COMPOUND_FILE_SIGNATURE = 'd0cf11e0';

/** Reads a file's bytes, or pasted text, in whichever format they are. Bad input never throws. */
export async function readLine(
  source: Uint8Array | string,
  options: ReadOptions = {},
): Promise<Reading> {
  const findings = new Findings();
  const questions = new Questions(options.answers ?? {});
  const content = await readContent(source, { options, findings, questions });
  const line = findings.attempt(
    () => content?.line && staffed(content.line, options.workers, findings),
  );
  const isSettled = !findings.hasErrors && questions.list().every(({ answer }) => answer);
  return {
    format: null,
    ...content,
    line: isSettled && line ? line : null,
    findings: findings.list(),
    unlistedFindings: findings.unlisted,
    questions: questions.list(),
  };
}

/** The readers of workbooks and line files are loaded on demand, for their libraries are large. */
async function readContent(source: Uint8Array | string, context: Context): Promise<Content | null> {
  const { options, findings } = context;
  if (Buffer.byteLength(source) > limits.bytes) {
    findings.error('FILE_TOO_LARGE', {}, { limit: inMegabytes(limits.bytes) });
    return null;
  }
  const bytes = Buffer.from(source);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === COMPOUND_FILE_SIGNATURE) {
    findings.error('UNSUPPORTED_WORKBOOK', {});
    return null;
  }
  if (signature === ZIP_SIGNATURE) {
    const { readWorkbook } = await import('../table/workbook.ts');
    return findings.attempt(() => ({
      format: 'WORKBOOK',
      ...readTable(readWorkbook(bytes, findings), context),
    }));
  }

  const decoded =
    typeof source === 'string'
      ? tidy(source)
      : findings.attempt(() => decode(bytes, options.encoding, findings));
  if (decoded === null) return null;
  const text = unfenced(decoded);
  if (JSON_START.test(text.slice(0, 1000))) {
    const { readLineFile } = await import('./line-file.ts');
    return { format: 'LINE_FILE', line: findings.attempt(() => readLineFile(text, findings)) };
  }
  return findings.attempt(() => {
    if (text.trim() === '') findings.refuse('EMPTY_FILE', {});
    if (isAlb(text)) return readAlb(text, findings);
    if (isCountedInstance(text)) return readCountedInstance(text, findings);
    return { format: 'DELIMITED', ...readTable([readDelimited(text, findings)], context) };
  });
}

function staffed(line: Line, workers: number | undefined, findings: Findings): Line {
  if (line.tasks.length === 0) findings.refuse('NO_TASKS', {});
  if (workers === undefined) return line;
  if (line.workers.length > 0) findings.refuse('WORKERS_ALREADY_NAMED', {});
  checkCount('workers', workers, findings);
  return withIdenticalWorkers(line, workers);
}
