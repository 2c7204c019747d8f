import { precedenceGraph } from '../model/precedence.ts';
import type { Problem } from '../model/problem.ts';
import { type Rule, tasksOf, workersOf } from '../model/rule.ts';
import { rulesInForce } from '../model/rules-in-force.ts';

/** A rule in force, with the workers or tasks that it names as indices. */
export interface Demand {
  readonly rule: Rule;
  readonly workers: readonly number[];
  readonly tasks: readonly number[];
}

/** A problem by index and in hundredths. The pair (worker, task) is worker × tasks + task. */
export interface RotationLine {
  readonly problem: Problem;
  readonly taskCount: number;
  readonly workerCount: number;
  /** By pair. Infinity where the worker has no time, or a rule keeps the task from them. */
  readonly times: Float64Array;
  /** The mean of all finite times, or 1 if that is zero. */
  readonly typicalTime: number;
  /** The tasks in an order in which they can be done. */
  readonly order: readonly number[];
  readonly predecessors: readonly (readonly number[])[];
  readonly successors: readonly (readonly number[])[];
  readonly demands: readonly Demand[];
}

export function rotationLine(problem: Problem): RotationLine {
  const { tasks, workers } = problem;
  const { taskIndex, order, predecessors, successors } = precedenceGraph(tasks);
  const workerIndex = new Map(workers.map(({ id }, worker) => [id, worker]));
  const demands = rulesInForce(problem).map(({ rule }) => ({
    rule,
    workers: workersOf(rule).map((id) => workerIndex.get(id)!),
    tasks: tasksOf(rule).map((id) => taskIndex.get(id)!),
  }));

  const times = Float64Array.from(
    workers.flatMap((worker) => worker.times),
    (time) => (time === null ? Infinity : Math.round(time * 100)),
  );
  for (const { rule, ...named } of demands) {
    const excludesOthers = rule.kind === 'MUST_DO' && problem.workersPerStation === 1;
    for (const worker of workers.keys()) {
      const isBarred = worker === named.workers[0] ? rule.kind === 'MUST_NOT_DO' : excludesOthers;
      if (isBarred) times[worker * tasks.length + named.tasks[0]!] = Infinity;
    }
  }

  const finite = times.filter(Number.isFinite);
  return {
    problem,
    taskCount: tasks.length,
    workerCount: workers.length,
    times,
    typicalTime: finite.reduce((sum, time) => sum + time, 0) / finite.length || 1,
    order,
    predecessors,
    successors,
    demands,
  };
}

/** No rotation has more variety: each task goes to new workers in every period, while any last. */
export function varietyBound(line: RotationLine, periods: number, longestCycle: number): number {
  const { taskCount, workerCount, times } = line;
  const { workersPerStation } = line.problem;
  // A worker who shares a station may be as slow as they like, if the others make up for it.
  const slowest = workersPerStation > 1 ? Number.MAX_VALUE : longestCycle;
  let bound = 0;
  for (let task = 0; task < taskCount; task++) {
    let able = 0;
    for (let worker = 0; worker < workerCount; worker++) {
      if (times[worker * taskCount + task]! <= slowest) able++;
    }
    bound += Math.min(able, periods * workersPerStation);
  }
  return bound;
}
