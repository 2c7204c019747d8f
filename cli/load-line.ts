import {
  describeFinding,
  fold,
  isInForce,
  limits,
  problemOf,
  questionChoices,
  readLine,
  suggest,
  withIdenticalWorkers,
  type Answers,
  type Finding,
  type FindingCode,
  type Line,
  type Question,
  type Reading,
} from '../formats/index.ts';
import type { Problem } from '../solver/index.ts';
import { kebab, type LineFlags } from './line-input.ts';
import { readInput } from './read-input.ts';
import { UsageError } from './usage-error.ts';

export interface LoadedLine {
  readonly line: Line;
  /** Of those who are present, under the rules that are in force. Names serve as ids. */
  readonly problem: Problem;
  /** For each of the problem's rules, its index in the file. */
  readonly ruleIndices: readonly number[];
  /** The one that was asked for, or else an .alb file's own. */
  readonly cycleTime?: number;
  /** Whether the workers were made up, as many as the cycle time might need. */
  readonly isCrewOpen: boolean;
}

const MOST_SHOWN = 20;
/** One worker for each task of the longest line. */
const LARGEST_OPEN_CREW = limits.tasks;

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
export async function loadLine(
  file: string,
  flags: LineFlags & { readonly cycleTime?: number; readonly parallel?: number },
): Promise<LoadedLine> {
  const reading = await readLine(await readInput(file), {
    ...flags,
    skipRows: flags.skipRow,
    columns: flags.column,
    answers: answersIn(flags),
  });
  if (!reading.line) throw new UsageError(refusal(file, reading));
  for (const text of abridged(reading.findings.map(describe), reading.unlistedFindings))
    console.error(`warning: ${text}`);

  const cycleTime =
    flags.cycleTime ?? (flags.workers === undefined ? reading.cycleTime : undefined);
  const isCrewOpen = reading.line.workers.length === 0;
  const line = isCrewOpen
    ? withOpenCrew(file, reading.line, cycleTime, flags.parallel)
    : reading.line;
  const date = flags.date ?? new Date().toLocaleDateString('sv');
  const ruleIndices = line.rules.flatMap((rule, index) => (isInForce(rule, date) ? index : []));
  const rules = line.rules.filter((rule) => isInForce(rule, date));
  const absent = flags.absent?.map((name) => workerNamed(name, line));
  return {
    line,
    problem: problemOf({ ...line, rules }, { absent }),
    ruleIndices,
    cycleTime,
    isCrewOpen,
  };
}

/** Reads a line for a command that cannot choose the number of workers by itself. */
export async function loadCrew(file: string, flags: LineFlags): Promise<LoadedLine> {
  const input = await loadLine(file, { ...flags, cycleTime: Infinity });
  if (!input.isCrewOpen) return { ...input, cycleTime: undefined };
  throw new UsageError(
    `${file} has one time per task. Say how many workers there are with --workers N.`,
  );
}

function answersIn(flags: LineFlags): Answers {
  const chosen = <Choice extends string>(choices: readonly Choice[], typed?: string) =>
    choices.find((choice) => kebab(choice) === typed);
  return {
    xMark: chosen(questionChoices.xMark, flags.xMark),
    decimalMark: chosen(questionChoices.decimalMark, flags.decimalMark),
    clock: chosen(questionChoices.clock, flags.clock),
    unit: chosen(questionChoices.unit, flags.unit),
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

function withOpenCrew(
  file: string,
  line: Line,
  cycleTime: number | undefined,
  workersPerStation = line.workersPerStation ?? 1,
): Line {
  if (line.tasks.every(({ standardTime }) => standardTime === undefined)) {
    throw new UsageError(`${file} has no workers and no times.`);
  }
  if (cycleTime === undefined) {
    throw new UsageError(
      `${file} has one time per task. Say how many workers there are with --workers N, ` +
        'or find the fewest for a cycle time with --cycle-time SECONDS.',
    );
  }
  // Without rules, two neighbouring stations of a best plan exceed the cycle time, or they would be one.
  const work = line.tasks.reduce((sum, { standardTime = 0 }) => sum + standardTime, 0);
  const enough =
    line.rules.length > 0 || cycleTime === 0 ? Infinity : Math.floor((2 * work) / cycleTime) + 1;
  const places = line.tasks.length * workersPerStation;
  return withIdenticalWorkers(line, Math.min(places, enough, LARGEST_OPEN_CREW));
}

function workerNamed(typed: string, { workers }: Line): string {
  const names = workers.map(({ name }) => name);
  if (names.includes(typed)) return typed;
  const [match, rival] = names.filter((name) => fold(name) === fold(typed));
  if (match !== undefined && rival === undefined) return match;
  const suggestion = suggest(typed, names);
  const help = suggestion
    ? `Did you mean "${suggestion}"?`
    : `The workers are: ${names.join(', ')}.`;
  throw new UsageError(`--absent: there is no worker "${typed}". ${help}`);
}
