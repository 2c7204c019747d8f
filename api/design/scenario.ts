import type { FrozenProblem } from '../../platform/problems/freeze.ts';
import type { Scenario, ScenarioTime } from '../../prisma/generated/client.ts';
import { tasksOf, type Rule, type Task } from '../../solver/index.ts';

export interface AddedTask {
  readonly id: string;
  readonly name: string;
  /** Everybody's time for it, where the scenario gives no other. */
  readonly seconds: number;
  readonly afterIds: readonly string[];
  readonly beforeIds: readonly string[];
}

/** A null setting is the live line's. */
export interface ScenarioChanges {
  readonly workerIds: readonly string[] | null;
  readonly addedTasks: readonly AddedTask[];
  readonly removedTaskIds: readonly string[];
  readonly rules: readonly Rule[];
  readonly droppedRuleIds: readonly string[];
  readonly maxStations: number | null;
  readonly workersPerStation: number | null;
  readonly everyoneWorks: boolean | null;
}

export type TimeChange = Pick<ScenarioTime, 'workerId' | 'taskId' | 'seconds'>;

export function changesOf(scenario: Pick<Scenario, 'changes'>): ScenarioChanges {
  return scenario.changes as unknown as ScenarioChanges;
}

/** The live problem with a scenario laid over it. What names a task that has since gone is skipped. */
export function withScenario(
  live: FrozenProblem,
  changes: ScenarioChanges,
  times: readonly TimeChange[],
): FrozenProblem {
  const tasks = without(changes.removedTaskIds, withAdded(changes.addedTasks, live.tasks));
  const taskIds = new Set(tasks.map(({ id }) => id));
  const places = new Map(live.tasks.map(({ id }, place) => [id, place]));
  const addedSeconds = new Map(changes.addedTasks.map(({ id, seconds }) => [id, seconds]));
  const changed = new Map(times.map((time) => [`${time.workerId} ${time.taskId}`, time]));
  return {
    tasks,
    workers: live.workers.map((worker) => ({
      id: worker.id,
      times: tasks.map(({ id }) => {
        const usual = addedSeconds.get(id) ?? worker.times[places.get(id) ?? -1] ?? null;
        return (changed.get(`${worker.id} ${id}`) ?? { seconds: usual }).seconds;
      }),
    })),
    rules: [
      ...live.rules.filter(({ id }) => id === null || !changes.droppedRuleIds.includes(id)),
      ...changes.rules.map((rule) => ({ ...rule, id: null })),
    ].filter((rule) => tasksOf(rule).every((task) => taskIds.has(task))),
    maxStations: changes.maxStations ?? live.maxStations,
    workersPerStation: changes.workersPerStation ?? live.workersPerStation,
    everyoneWorks: changes.everyoneWorks ?? live.everyoneWorks,
  };
}

function withAdded(added: readonly AddedTask[], tasks: readonly Task[]): Task[] {
  const all = [...tasks, ...added.map(({ id, afterIds }) => ({ id, after: afterIds }))];
  const known = new Set(all.map(({ id }) => id));
  return all.map(({ id, after }) => ({
    id,
    after: [
      ...after.filter((predecessor) => known.has(predecessor)),
      ...added.filter(({ beforeIds }) => beforeIds.includes(id)).map((task) => task.id),
    ],
  }));
}

/** What came before a removed task still comes before what came after it. */
function without(removedIds: readonly string[], tasks: readonly Task[]): readonly Task[] {
  return removedIds.reduce((left, removedId) => {
    const inherited = left.find(({ id }) => id === removedId)?.after ?? [];
    return left
      .filter(({ id }) => id !== removedId)
      .map(({ id, after }) => ({
        id,
        after: [...new Set(after.flatMap((other) => (other === removedId ? inherited : other)))],
      }));
  }, tasks);
}
