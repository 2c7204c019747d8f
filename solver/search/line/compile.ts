import { crewsByTask, seatsByWorker } from '../../model/changes.ts';
import type { Station } from '../../model/plan.ts';
import type { Problem } from '../../model/problem.ts';
import { type Rule, workersOf } from '../../model/rule.ts';
import { ANYWHERE, isFree, narrow, spotOf } from './ends.ts';
import { groupTasks } from './groups.ts';
import type { Line, LineTask, LineWorker } from './line.ts';

/** A line in the making, with the way from the problem's ids to its indices. */
interface Draft {
  readonly tasks: LineTask[];
  readonly workers: LineWorker[];
  readonly unit: number;
  readonly taskOf: ReadonlyMap<string, number>;
  readonly workerOf: ReadonlyMap<string, number>;
}

/** Prepares a problem for the searches, with the plan to stay close to, if there is one. */
export function compile(problem: Problem, routine?: readonly Station[]): Line {
  const workerOf = indexById(problem.workers);
  const rules = problem.rules.filter((rule) => workersOf(rule).every((id) => workerOf.has(id)));
  const { tasks, taskOf } = compileTasks(problem, rules);
  const unit = commonUnit(problem);
  const workers = compileWorkers(problem, tasks, unit);
  const draft = { tasks, workers, unit, taskOf, workerOf };
  const crewSize = Math.max(1, Math.min(problem.workersPerStation, workers.length));
  const maxStations = problem.maxStations ?? Infinity;

  for (const rule of rules) file(rule, draft);
  if (routine) fileRoutine(routine, problem, draft);
  strikeImpossibleTimes(draft, crewSize);
  findKinds(draft);

  const spots = [...tasks, ...workers];
  const pins = [...new Set(spots.map(({ pin }) => pin))].filter(Boolean).sort((a, b) => a - b);
  const highest = Math.max(0, ...pins, ...workers.map(({ formerSeat }) => formerSeat));
  return {
    tasks,
    workers,
    order: tasks.map((_, task) => task),
    unit,
    places: Math.min(maxStations, highest + Math.min(workers.length, tasks.length)),
    pins,
    crewSize,
    hasRoutine: routine !== undefined,
    isContradictory:
      spots.some(({ ends, pin }) => ends === 0 || pin > maxStations) ||
      workers.some(({ nextTo, notNextTo }) => nextTo.some((other) => notNextTo.includes(other))) ||
      tasks.some(({ apart, owners }, task) => apart.includes(task) || owners.length > crewSize),
  };
}

function indexById(items: readonly { id: string }[]): Map<string, number> {
  return new Map(items.map(({ id }, index) => [id, index]));
}

function compileTasks(problem: Problem, rules: readonly Rule[]) {
  const indices = indexById(problem.tasks);
  const indexOf = (id: string) => indices.get(id)!;
  const predecessors = problem.tasks.map(({ after }) => after.map(indexOf));
  const ties = tiesOf(rules).map(([one, other]) => [indexOf(one), indexOf(other)] as const);
  const taskOf = new Map<string, number>();
  const tasks = groupTasks(predecessors, ties).map((parts, task): LineTask => {
    for (const part of parts) taskOf.set(problem.tasks[part]!.id, task);
    const lists = { predecessors: [], successors: [], apart: [], owners: [], formerCrews: [] };
    return { parts, ...lists, ends: ANYWHERE, pin: 0 };
  });
  for (const { id, after } of problem.tasks) {
    const task = taskOf.get(id)!;
    for (const earlier of after.map((other) => taskOf.get(other)!)) {
      if (earlier === task) continue;
      addOnce(tasks[task]!.predecessors, earlier);
      addOnce(tasks[earlier]!.successors, task);
    }
  }
  return { tasks, taskOf };
}

/** Tasks share a station when a rule says so, or gives them the same worker or place. */
function tiesOf(rules: readonly Rule[]): (readonly [string, string])[] {
  const firstTasks = new Map<string, string>();
  const tie = (key: string, task: string) => {
    if (!firstTasks.has(key)) firstTasks.set(key, task);
    return [[firstTasks.get(key)!, task] as const];
  };
  return rules.flatMap((rule) => {
    if (rule.kind === 'SAME_STATION') return [rule.tasks];
    if (rule.kind === 'MUST_DO') return tie(`worker ${rule.worker}`, rule.task);
    if (rule.kind !== 'TASK_AT_STATION') return [];
    const isOnePlace = rule.station !== 'MIDDLE' && rule.station !== 'EITHER_END';
    return isOnePlace ? tie(`station ${rule.station}`, rule.task) : [];
  });
}

/** The greatest common divisor of all times, in hundredths. */
function commonUnit({ workers }: Problem): number {
  let unit = 0;
  for (const { times } of workers) {
    for (const time of times) {
      for (let rest = Math.round((time ?? 0) * 100); rest > 0;) [unit, rest] = [rest, unit % rest];
      if (unit === 1) return 1;
    }
  }
  return unit || 100;
}

function compileWorkers(problem: Problem, tasks: readonly LineTask[], unit: number): LineWorker[] {
  return problem.workers.map((worker, index) => {
    const times = new Float64Array(tasks.length);
    tasks.forEach(({ parts }, task) => {
      for (const part of parts) {
        times[task]! += Math.round((worker.times[part] ?? Infinity) * 100) / unit;
      }
    });
    return {
      times,
      maxTasks: problem.tasks.length,
      maxLoad: Number.MAX_SAFE_INTEGER,
      isRequired: problem.everyoneWorks,
      duties: [],
      nextTo: [],
      notNextTo: [],
      formerSeat: 0,
      kind: index,
      ends: ANYWHERE,
      pin: 0,
    };
  });
}

function file(rule: Rule, { tasks, workers, unit, taskOf, workerOf }: Draft): void {
  const task = (id: string) => tasks[taskOf.get(id)!]!;
  const worker = (id: string) => workers[workerOf.get(id)!]!;
  const bothWays = ([one, other]: readonly [string, string]) =>
    [
      [one, other],
      [other, one],
    ] as const;
  switch (rule.kind) {
    case 'MUST_DO':
      addOnce(task(rule.task).owners, workerOf.get(rule.worker)!);
      addOnce(worker(rule.worker).duties, taskOf.get(rule.task)!);
      worker(rule.worker).isRequired = true;
      break;
    case 'MUST_NOT_DO':
      worker(rule.worker).times[taskOf.get(rule.task)!] = Infinity;
      break;
    case 'AT_STATION':
      narrow(worker(rule.worker), spotOf(rule.station));
      worker(rule.worker).isRequired = true;
      break;
    case 'TASK_AT_STATION':
      narrow(task(rule.task), spotOf(rule.station));
      break;
    case 'MAX_TASKS':
      worker(rule.worker).maxTasks = Math.min(worker(rule.worker).maxTasks, rule.count);
      break;
    case 'MAX_LOAD': {
      const limit = Math.floor(Math.round(rule.seconds * 100) / unit);
      worker(rule.worker).maxLoad = Math.min(worker(rule.worker).maxLoad, limit);
      break;
    }
    case 'NEXT_TO':
      for (const [one, other] of bothWays(rule.workers)) {
        addOnce(worker(one).nextTo, workerOf.get(other)!);
        worker(one).isRequired = true;
      }
      break;
    case 'NOT_NEXT_TO':
      for (const [one, other] of bothWays(rule.workers)) {
        addOnce(worker(one).notNextTo, workerOf.get(other)!);
      }
      break;
    case 'DIFFERENT_STATIONS':
      for (const [one, other] of bothWays(rule.tasks)) addOnce(task(one).apart, taskOf.get(other)!);
      break;
    case 'SAME_STATION':
      // The two are one task of the line already.
      break;
  }
}

/** Leaves out what changes in any plan, such as the tasks of an absent worker. */
function fileRoutine(routine: readonly Station[], problem: Problem, draft: Draft): void {
  const { tasks, workers, taskOf, workerOf } = draft;
  for (const [id, crew] of crewsByTask(routine)) {
    const members = crew.map((member) => workerOf.get(member) ?? -1).sort((a, b) => a - b);
    const canStay = members.length > 0 && members.length <= problem.workersPerStation;
    if (canStay && !members.includes(-1)) tasks[taskOf.get(id) ?? -1]?.formerCrews.push(members);
  }
  for (const [id, seat] of seatsByWorker(routine)) {
    const worker = workers[workerOf.get(id) ?? -1];
    const exists = Number.isSafeInteger(seat) && seat >= 1 && seat <= (problem.maxStations ?? seat);
    if (worker && exists) worker.formerSeat = seat;
  }
}

/** Takes from each worker the tasks that a rule keeps from them whatever else they do. */
function strikeImpossibleTimes({ tasks, workers }: Draft, crewSize: number): void {
  workers.forEach((worker, index) => {
    const { times, maxLoad, maxTasks } = worker;
    tasks.forEach(({ owners, parts, ends, pin }, task) => {
      const isTaken = owners.length >= crewSize && !owners.includes(index);
      const isElsewhere =
        (ends & worker.ends) === 0 || (pin > 0 && worker.pin > 0 && pin !== worker.pin);
      const isTooMuch = times[task]! > maxLoad || parts.length > maxTasks;
      if (isTaken || isElsewhere || isTooMuch) times[task] = Infinity;
    });
  });
}

function findKinds({ tasks, workers }: Draft): void {
  const inRoutine = new Set(tasks.flatMap(({ formerCrews }) => formerCrews.flat()));
  const kinds: LineWorker[] = [];
  workers.forEach((worker, index) => {
    const { duties, nextTo, notNextTo, formerSeat } = worker;
    const isNamed = duties.length + nextTo.length + notNextTo.length > 0 || !isFree(worker);
    if (isNamed || formerSeat > 0 || inRoutine.has(index)) return;
    const twin = kinds.find(
      ({ maxTasks, maxLoad, times }) =>
        maxTasks === worker.maxTasks &&
        maxLoad === worker.maxLoad &&
        times.every((time, task) => time === worker.times[task]),
    );
    if (twin) worker.kind = twin.kind;
    else kinds.push(worker);
  });
}

function addOnce(list: number[], item: number): void {
  if (!list.includes(item)) list.push(item);
}
