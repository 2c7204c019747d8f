import { Findings, Refusal, type Finding } from '../findings/findings.ts';
import { Questions, type Answers, type Question } from '../findings/questions.ts';
import { inMegabytes, limits } from '../limits.ts';
import { withIdenticalWorkers, type Line } from '../line.ts';
import { checkCount } from './checks.ts';
import { isAlb, isCountedInstance, readAlb, readCountedInstance } from './research.ts';
import { decode, tidy } from './text.ts';

export type Format = 'LINE_FILE' | 'ALWABP' | 'IN2' | 'ALB';

export interface ReadOptions {
  /** Staffs a file that has one time per task with this many identical workers. */
  readonly workers?: number;
  readonly encoding?: string;
  readonly answers?: Answers;
}

export interface Reading {
  readonly format: Format | null;
  /** Null while there is an error or an open question. */
  readonly line: Line | null;
  /** The cycle time that an .alb file asks for. */
  readonly cycleTime?: number;
  readonly findings: readonly Finding[];
  /** How many findings there are beyond those listed. */
  readonly unlistedFindings: number;
  readonly questions: readonly Question[];
}

type Content = Pick<Reading, 'format' | 'line' | 'cycleTime'>;

/** Reads a file's bytes, or pasted text, in whichever format they are. Bad input never throws. */
export async function readLine(
  source: Uint8Array | string,
  options: ReadOptions = {},
): Promise<Reading> {
  const findings = new Findings();
  const questions = new Questions(options.answers ?? {});
  let content: Content = { format: null, line: null };
  try {
    content = await readContent(source, options, findings);
    if (content.line)
      content = { ...content, line: staffed(content.line, options.workers, findings) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  const isSettled = !findings.hasErrors && questions.list().every(({ answer }) => answer);
  return {
    ...content,
    line: isSettled ? content.line : null,
    findings: findings.list(),
    unlistedFindings: findings.unlisted,
    questions: questions.list(),
  };
}

async function readContent(
  source: Uint8Array | string,
  options: ReadOptions,
  findings: Findings,
): Promise<Content> {
  if (Buffer.byteLength(source) > limits.bytes) {
    findings.refuse('FILE_TOO_LARGE', {}, { limit: inMegabytes(limits.bytes) });
  }
  const text =
    typeof source === 'string'
      ? tidy(source)
      : decode(Buffer.from(source), options.encoding, findings);
  if (text.trim() === '') findings.refuse('EMPTY_FILE', {});
  if (/^\s*(\{|\[\s*[[\]{"\d])/.test(text)) {
    const { readLineFile } = await import('./line-file.ts');
    return { format: 'LINE_FILE', line: readLineFile(text, findings) };
  }
  if (isAlb(text)) return readAlb(text, findings);
  if (isCountedInstance(text)) return readCountedInstance(text, findings);
  return findings.refuse('NO_HEADINGS', {});
}

function staffed(line: Line, workers: number | undefined, findings: Findings): Line {
  if (line.tasks.length === 0) findings.refuse('NO_TASKS', {});
  if (workers === undefined) return line;
  if (line.workers.length > 0) findings.refuse('WORKERS_ALREADY_NAMED', {});
  checkCount('workers', workers, findings);
  return withIdenticalWorkers(line, workers);
}
