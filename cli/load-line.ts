import {
  fold,
  isInForce,
  limits,
  problemOf,
  suggest,
  withIdenticalWorkers,
  type Line,
} from '../formats/index.ts';
import type { Problem } from '../solver/index.ts';
import type { LineFlags } from './line-input.ts';
import { readLineIn } from './read-line.ts';
import { UsageError } from './usage-error.ts';

interface LoadFlags extends LineFlags {
  readonly cycleTime?: number;
  readonly parallel?: number;
}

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

/** One worker for each task of the longest line. */
const LARGEST_OPEN_CREW = limits.tasks;

/** The problem in a file. For a cycle time, a file without workers gets as many as it may need. */
export async function loadLine(file: string, flags: LoadFlags): Promise<LoadedLine> {
  const { line, cycleTime: own } = await readLineIn(file, flags);
  const cycleTime = flags.cycleTime ?? (flags.workers === undefined ? own : undefined);
  if (line.workers.length > 0) return { ...onTheDay(line, flags), cycleTime, isCrewOpen: false };
  if (cycleTime === undefined || !hasStandardTimes(line)) {
    throw lackOfWorkers(
      file,
      line,
      ', or find the fewest for a cycle time with --cycle-time SECONDS',
    );
  }
  const staffed = withOpenCrew(line, cycleTime, flags.parallel);
  return { ...onTheDay(staffed, flags), cycleTime, isCrewOpen: true };
}

/** The problem in a file, for a command that cannot choose the number of workers by itself. */
export async function loadCrew(file: string, flags: LoadFlags): Promise<LoadedLine> {
  const { line } = await readLineIn(file, flags);
  if (line.workers.length === 0) throw lackOfWorkers(file, line);
  return { ...onTheDay(line, flags), isCrewOpen: false };
}

function onTheDay(line: Line, flags: LoadFlags) {
  // Swedish dates are YYYY-MM-DD, and unlike toISOString they follow the local clock.
  const date = flags.date ?? new Date().toLocaleDateString('sv');
  const ruleIndices = line.rules.flatMap((rule, index) => (isInForce(rule, date) ? index : []));
  const rules = line.rules.filter((rule) => isInForce(rule, date));
  const absent = flags.absent?.map((name) => workerNamed(name, line));
  const problem = problemOf({ ...line, rules }, { absent, workersPerStation: flags.parallel });
  return { line, problem, ruleIndices };
}

function hasStandardTimes({ tasks }: Line): boolean {
  return tasks.some(({ standardTime }) => standardTime !== undefined);
}

function lackOfWorkers(file: string, line: Line, otherWay = ''): UsageError {
  return new UsageError(
    hasStandardTimes(line)
      ? `${file} has one time per task. Say how many workers there are with --workers N${otherWay}.`
      : `${file} has no workers and no times.`,
  );
}

function withOpenCrew(
  line: Line,
  cycleTime: number,
  workersPerStation = line.workersPerStation ?? 1,
): Line {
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
