import { isDeepStrictEqual } from 'node:util';
import { workersOf } from '../../solver/index.ts';
import type { FrozenProblem } from '../problems/freeze.ts';
import { ruleColumns } from '../problems/rules.ts';

export type DifferenceKind =
  'WORKERS_GONE' | 'WORKERS_CAME' | 'TASKS' | 'PRECEDENCES' | 'TIMES' | 'RULES' | 'LINE_SETTINGS';

/** One reason why a plan is out of date. */
export interface Difference {
  readonly kind: DifferenceKind;
  readonly workerIds: readonly string[];
  readonly taskIds: readonly string[];
  readonly ruleIds: readonly string[];
}

const idsOf = (items: readonly { id: string }[]) => items.map(({ id }) => id);
const without = (ids: readonly string[], others: readonly string[]) =>
  ids.filter((id) => !others.includes(id));

export function sameCrew(a: FrozenProblem, b: FrozenProblem): boolean {
  return isDeepStrictEqual(idsOf(a.workers).sort(), idsOf(b.workers).sort());
}

/** What has changed from the problem that a plan was made for. The order of tasks is no change. */
export function differences(then: FrozenProblem, now: FrozenProblem): Difference[] {
  const gone = without(idsOf(then.workers), idsOf(now.workers));
  const stayed = without(idsOf(then.workers), gone);
  const removed = without(idsOf(then.tasks), idsOf(now.tasks));
  const added = without(idsOf(now.tasks), idsOf(then.tasks));
  const kept = without(idsOf(then.tasks), removed);

  /** The keys under which the two problems hold different facts. */
  const changed = (factsOf: (problem: FrozenProblem) => Map<string, unknown>) => {
    const [before, after] = [factsOf(then), factsOf(now)];
    const keys = new Set([...before.keys(), ...after.keys()]);
    return [...keys].filter((key) => !isDeepStrictEqual(before.get(key), after.get(key)));
  };
  const reordered = changed(
    ({ tasks }) =>
      new Map(tasks.map(({ id, after }) => [id, without(after, [...removed, ...added]).sort()])),
  );
  const ruleIds = changed(
    ({ rules }) =>
      new Map(
        rules
          .filter((rule) => without(workersOf(rule), stayed).length === 0)
          .flatMap((rule) => (rule.id === null ? [] : [[rule.id, ruleColumns(rule)]])),
      ),
  );
  const [timeThen, timeNow] = [timesIn(then), timesIn(now)];
  const isRetimed = (worker: string, task: string) =>
    timeThen(worker, task) !== timeNow(worker, task);
  const retimed = stayed.filter((worker) => kept.some((task) => isRetimed(worker, task)));
  const settings = ['everyoneWorks', 'maxStations', 'workersPerStation'] as const;

  const named = [
    difference('WORKERS_GONE', { workerIds: gone }),
    difference('WORKERS_CAME', { workerIds: without(idsOf(now.workers), stayed) }),
    difference('TASKS', { taskIds: [...added, ...removed] }),
    difference('PRECEDENCES', { taskIds: reordered.filter((task) => kept.includes(task)) }),
    difference('TIMES', {
      workerIds: retimed,
      taskIds: kept.filter((task) => retimed.some((worker) => isRetimed(worker, task))),
    }),
    difference('RULES', { ruleIds }),
  ].filter((some) => some.workerIds.length + some.taskIds.length + some.ruleIds.length > 0);
  return settings.some((setting) => then[setting] !== now[setting])
    ? [...named, difference('LINE_SETTINGS', {})]
    : named;
}

function difference(kind: DifferenceKind, about: Partial<Difference>): Difference {
  return { kind, workerIds: [], taskIds: [], ruleIds: [], ...about };
}

function timesIn({ tasks, workers }: FrozenProblem) {
  const places = new Map(tasks.map(({ id }, place) => [id, place]));
  const times = new Map(workers.map((worker) => [worker.id, worker.times]));
  return (worker: string, task: string) => times.get(worker)?.[places.get(task) ?? -1];
}
