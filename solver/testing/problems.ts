import fc from 'fast-check';
import type { Station } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import type { Rule } from '../model/rule.ts';

export interface Shape {
  readonly maxTasks?: number;
  readonly maxWorkers?: number;
  readonly maxRules?: number;
  readonly workersPerStation?: number;
  /** Whether some rules are only preferred. */
  readonly preferred?: boolean;
}

/** A problem with defaults for all that a test does not care about. */
export function problemOf(
  tasks: Record<string, string[]>,
  workers: Record<string, (number | null)[]>,
  rest: Partial<Problem> = {},
): Problem {
  return {
    tasks: Object.entries(tasks).map(([id, after]) => ({ id, after })),
    workers: Object.entries(workers).map(([id, times]) => ({ id, times })),
    rules: [],
    everyoneWorks: false,
    maxStations: null,
    workersPerStation: 1,
    ...rest,
  };
}

/** Checks a property on the same cases every time. FUZZ=100 tries 100 times as many new ones. */
export function forAll<T>(cases: fc.Arbitrary<T>, runs: number, check: (value: T) => void): void {
  const fuzz = Number(process.env.FUZZ ?? 0);
  const property = fc.property(cases, (value) => void check(value));
  fc.assert(property, fuzz ? { numRuns: runs * fuzz } : { numRuns: runs, seed: 2008 });
}

/**
 * Problems small enough for brute force, with tasks t0… and workers w0…: zero and decimal times,
 * identical workers, tasks out of order, all ten kinds of rule, and rules about an absent worker.
 */
export function smallProblems(shape: Shape = {}): fc.Arbitrary<Problem> {
  const { maxTasks = 5, maxWorkers = 4, maxRules = 3, workersPerStation = 1 } = shape;
  return fc.tuple(sizes(maxTasks), sizes(maxWorkers)).chain(([taskCount, workerCount]) => {
    const taskIds = ids('t', taskCount);
    const workerIds = ids('w', workerCount);
    return fc.record(
      {
        tasks: taskGraphs(taskIds),
        workers: timeTables(taskCount, workerCount).map((rows) =>
          rows.map((times, worker) => ({ id: workerIds[worker]!, times })),
        ),
        rules: fc.array(rules(taskIds, workerIds, shape.preferred), { maxLength: maxRules }),
        everyoneWorks: oneOf(false, false, true),
        maxStations: oneOf(null, null, null, null, null, 1, 2, 3, 4, 5),
        workersPerStation: fc.constant(workersPerStation),
      },
      { noNullPrototype: true },
    );
  });
}

/** Yesterday's stations for a problem: seldom valid today, and perhaps with an absent worker. */
export function formerStations(problem: Problem): fc.Arbitrary<Station[]> {
  const workers = [...problem.workers.map(({ id }) => id), 'absent'];
  const places = exactly(fc.nat(workers.length - 1), problem.tasks.length);
  const crewSizes = exactly(fc.integer({ min: 1, max: problem.workersPerStation }), workers.length);
  return fc
    .tuple(shuffled(workers), places, crewSizes)
    .map(([queue, placeOfTask, crewSize]) => {
      const waiting = [...queue];
      return workers.map((_, place) => ({
        number: place + 1,
        workers: waiting.splice(0, crewSize[place]),
        tasks: problem.tasks.filter((_, task) => placeOfTask[task] === place).map(({ id }) => id),
      }));
    })
    .map((stations) => stations.filter((s) => s.workers.length > 0 && s.tasks.length > 0));
}

function taskGraphs(taskIds: string[]) {
  const arcs = oneOf(0, 1, 2, 3).chain((density) =>
    exactly(
      oneOf(0, 1, 2, 3, 4).map((draw) => draw < density),
      taskIds.length ** 2,
    ),
  );
  return fc.tuple(shuffled(taskIds), arcs).map(([order, isArc]) =>
    taskIds.map((id, task) => ({
      id,
      after: order
        .slice(0, order.indexOf(id))
        .filter((_, earlier) => isArc[task * taskIds.length + earlier]),
    })),
  );
}

function timeTables(taskCount: number, workerCount: number) {
  const whole = oneOf(1, 2, 3, 4, 5, 6, 7, 9, 12, 0, null, null);
  const decimal = fc.oneof(
    whole,
    fc.noBias(fc.integer({ min: 1, max: 1200 })).map((hundredths) => hundredths / 100),
  );
  return oneOf(whole, decimal)
    .chain((time) => exactly(fc.tuple(exactly(time, taskCount), oneOf(0, 0, 0, 1)), workerCount))
    .map((rows) => rows.map(([times, isTwin]) => (isTwin ? rows[0]![0] : times)));
}

function rules(taskIds: string[], workerIds: string[], preferred = false): fc.Arbitrary<Rule> {
  const task = oneOf(...taskIds);
  const worker = oneOf(...workerIds, ...workerIds, ...workerIds, 'absent');
  const station = oneOf('FIRST', 'LAST', 'EITHER_END', 'MIDDLE', 1, 2, 3, 5);
  const pairs = (items: string[]) => shuffled(items).map((order) => order.slice(0, 2));
  const workers = pairs(workerIds.length > 1 ? workerIds : [...workerIds, 'absent']);
  const kinds = [
    { kind: oneOf('MUST_DO', 'MUST_NOT_DO'), worker, task },
    { kind: oneOf('AT_STATION'), worker, station },
    { kind: oneOf('TASK_AT_STATION'), task, station },
    { kind: oneOf('MAX_TASKS'), worker, count: oneOf(1, 1, 2, 2, 3, 0) },
    { kind: oneOf('MAX_LOAD'), worker, seconds: oneOf(3, 5.55, 8, 12, 0) },
    { kind: oneOf('NEXT_TO', 'NOT_NEXT_TO'), workers },
    { kind: oneOf('SAME_STATION', 'DIFFERENT_STATIONS'), tasks: pairs(taskIds) },
  ].slice(0, taskIds.length > 1 ? undefined : -1);
  const flag = preferred ? { preferred: fc.boolean() } : {};
  const records = kinds.map((kind) => fc.record({ ...kind, ...flag }, { noNullPrototype: true }));
  return fc.oneof(...records) as fc.Arbitrary<Rule>;
}

/** From 1 to `most`, and mostly near the top, where the searches have something to do. */
function sizes(most: number) {
  const size = fc.noBias(fc.integer({ min: 1, max: most }));
  return fc.tuple(size, size, size).map((draws) => Math.max(...draws));
}

function ids(prefix: string, count: number) {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}

function oneOf<T>(...values: T[]) {
  return fc.noBias(fc.constantFrom(...values));
}

function exactly<T>(item: fc.Arbitrary<T>, length: number) {
  return fc.array(item, { minLength: length, maxLength: length });
}

function shuffled<T>(items: T[]) {
  return fc.shuffledSubarray(items, { minLength: items.length });
}
