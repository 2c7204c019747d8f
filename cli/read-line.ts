import {
  describeFinding,
  questionChoices,
  readLine,
  type Answers,
  type Finding,
  type FindingCode,
  type Line,
  type Question,
  type Reading,
} from '../formats/index.ts';
import { fromKebab, kebab } from './arguments.ts';
import type { LineFlags } from './line-input.ts';
import { readInput } from './read-input.ts';
import { UsageError } from './usage-error.ts';

const MOST_SHOWN = 20;

/** The option that settles a finding. */
const hints: Partial<Record<FindingCode, string>> = {
  ENCODING_ASSUMED: '--encoding',
  ENCODING_MIXED: '--encoding',
  SHEET_CHOSEN: '--sheet',
  NO_HEADINGS: '--header-row',
  NO_TASK_COLUMN: '--column',
  COLUMN_UNCLEAR: '--column',
  COLUMN_REPEATED: '--column',
  TASK_WITHOUT_TIMES: '--skip-row',
  ROW_APART: '--skip-row',
  WORKERS_ALREADY_NAMED: '--workers',
};

/** Reads the line in a file as the flags say. Warnings go to standard error. */
export async function readLineIn(
  file: string,
  flags: LineFlags,
): Promise<{ line: Line; cycleTime?: number }> {
  const reading = await readLine(await readInput(file), {
    ...flags,
    skipRows: flags.skipRow,
    columns: flags.column,
    answers: answersIn(flags),
  });
  const { line, cycleTime, findings, unlistedFindings } = reading;
  if (!line) throw new UsageError(refusal(file, reading));
  for (const text of abridged(findings.map(describe), unlistedFindings)) {
    console.error(`warning: ${text}`);
  }
  return { line, cycleTime };
}

function answersIn(flags: LineFlags): Answers {
  return {
    xMark: fromKebab(flags.xMark, questionChoices.xMark),
    decimalMark: fromKebab(flags.decimalMark, questionChoices.decimalMark),
    clock: fromKebab(flags.clock, questionChoices.clock),
    unit: fromKebab(flags.unit, questionChoices.unit),
  };
}

function describe(finding: Finding): string {
  const hint = hints[finding.code];
  return describeFinding(finding) + (hint ? ` (See ${hint}.)` : '');
}

function ask(question: Question): string {
  const answers = questionChoices[question.kind].map(
    (choice) => `--${kebab(question.kind)} ${kebab(choice)}`,
  );
  return `${describeFinding(question)} Answer with ${answers.join(' or ')}.`;
}

function refusal(file: string, { findings, questions, unlistedFindings }: Reading): string {
  const errors = findings.filter(({ severity }) => severity === 'ERROR').map(describe);
  const lines = [
    ...abridged(errors, unlistedFindings),
    ...questions.filter(({ answer }) => !answer).map(ask),
  ];
  return `${file}:${lines.length === 1 ? ' ' : '\n  '}${lines.join('\n  ')}`;
}

function abridged(lines: readonly string[], unlisted: number): readonly string[] {
  if (lines.length <= MOST_SHOWN) return lines;
  return [...lines.slice(0, MOST_SHOWN), `…and ${lines.length - MOST_SHOWN + unlisted} more.`];
}
