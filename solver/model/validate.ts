import { findLoop } from './precedence.ts';
import type { Problem, Worker } from './problem.ts';
import type { PlanQuestion } from './question.ts';
import { type Position, type Rule, tasksOf } from './rule.ts';

const MAX_TASKS = 2000;
const MAX_WORKERS = 1000;
/** For one task. It keeps every sum of hundredths exact. */
const MAX_SECONDS = 1e9;

/** The question itself is malformed. A well-formed problem without a plan is a result instead. */
export class ProblemError extends Error {
  override readonly name = 'ProblemError';
}

export function validateQuestion(question: PlanQuestion): void {
  const { problem, cycleTime, routine, reserves = [] } = question;
  validateProblem(problem);
  ensureUnique('worker', [...problem.workers, ...reserves]);
  for (const reserve of reserves) validateTimes(reserve, problem);
  if (cycleTime !== undefined && !isAmount(cycleTime)) {
    refuse(`The cycle time is ${cycleTime}. It must be a number of seconds, zero or more.`);
  }
  if (routine && !isAmount(routine.tolerance)) {
    refuse(`The tolerance is ${routine.tolerance}. It must be a percentage, zero or more.`);
  }
}

export function validateProblem(problem: Problem): void {
  const { tasks, workers, rules, maxStations, workersPerStation } = problem;
  if (tasks.length > MAX_TASKS || workers.length > MAX_WORKERS) {
    refuse(
      `The line has ${tasks.length} tasks and ${workers.length} workers. ` +
        `The limits are ${MAX_TASKS} and ${MAX_WORKERS}.`,
    );
  }
  if (maxStations !== null && !isWhole(maxStations, 0)) {
    refuse(`maxStations is ${maxStations}. It must be a whole number, or null.`);
  }
  if (!isWhole(workersPerStation, 1)) {
    refuse(`workersPerStation is ${workersPerStation}. It must be a whole number from 1.`);
  }
  ensureUnique('worker', workers);
  const taskIds = ensureUnique('task', tasks);
  for (const { id, after } of tasks) {
    const unknown = after.find((predecessor) => !taskIds.has(predecessor));
    if (unknown !== undefined) refuse(`Task "${id}" comes after "${unknown}", which is no task.`);
  }
  const loop = findLoop(tasks);
  if (loop) refuse(`These tasks wait for each other in a loop: ${loop.join(', ')}.`);
  for (const worker of workers) validateTimes(worker, problem);
  rules.forEach((rule, index) => {
    const unknown = tasksOf(rule).find((task) => !taskIds.has(task));
    const fault = unknown === undefined ? faultOf(rule) : `"${unknown}" is no task`;
    if (fault) refuse(`Rule ${index} (${rule.kind}): ${fault}.`);
  });
}

function validateTimes({ id, times }: Worker, { tasks }: Problem): void {
  if (times.length !== tasks.length) {
    refuse(`Worker "${id}" has ${times.length} times for ${tasks.length} tasks.`);
  }
  const bad = times.findIndex((time) => time !== null && !(isAmount(time) && time <= MAX_SECONDS));
  if (bad >= 0) {
    refuse(
      `Worker "${id}" has the time ${String(times[bad])} for task "${tasks[bad]!.id}". ` +
        `It must be from 0 to ${MAX_SECONDS} seconds, or null.`,
    );
  }
}

function faultOf(rule: Rule): string | null {
  switch (rule.kind) {
    case 'MUST_DO':
    case 'MUST_NOT_DO':
      return null;
    case 'AT_STATION':
    case 'TASK_AT_STATION':
      return isPosition(rule.station)
        ? null
        : `the station is ${rule.station}, not a number from 1, FIRST, LAST, EITHER_END or MIDDLE`;
    case 'MAX_TASKS':
      return isWhole(rule.count, 0) ? null : `the count is ${rule.count}, not a whole number`;
    case 'MAX_LOAD':
      return isAmount(rule.seconds) ? null : `${rule.seconds} is not a number of seconds`;
    case 'NEXT_TO':
    case 'NOT_NEXT_TO':
      return rule.workers[0] === rule.workers[1] ? 'it names the same worker twice' : null;
    case 'SAME_STATION':
    case 'DIFFERENT_STATIONS':
      return rule.tasks[0] === rule.tasks[1] ? 'it names the same task twice' : null;
    default:
      return 'there is no such kind of rule';
  }
}

function ensureUnique(noun: string, items: readonly { id: string }[]): Set<string> {
  const ids = new Set<string>();
  for (const { id } of items) {
    if (ids.has(id)) refuse(`There is more than one ${noun} "${id}".`);
    ids.add(id);
  }
  return ids;
}

function isPosition(position: Position): boolean {
  if (typeof position === 'number') return isWhole(position, 1);
  return ['FIRST', 'LAST', 'EITHER_END', 'MIDDLE'].includes(position);
}

function isAmount(value: number): boolean {
  return Number.isFinite(value) && value >= 0;
}

function isWhole(value: number, least: number): boolean {
  return Number.isSafeInteger(value) && value >= least;
}

function refuse(message: string): never {
  throw new ProblemError(message);
}
