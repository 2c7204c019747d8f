import type { Plan, Station } from '../model/plan.ts';
import { orderTasks } from '../model/precedence.ts';
import type { Problem } from '../model/problem.ts';
import { workersOf } from '../model/rule.ts';
import { Draft } from './draft.ts';
import { ruleHolds } from './rule-holds.ts';
import type { Violation } from './violation.ts';

export interface PlanCheck {
  /** Empty when the plan is valid and keeps every rule, preferred ones included. */
  readonly violations: readonly Violation[];
  /** The stations with their times, and each one's tasks in an order in which they can be done. */
  readonly plan: Plan;
  readonly idleWorkers: readonly string[];
  /** Indices of the rules that name an absent worker, and so were not checked. */
  readonly lapsedRules: readonly number[];
}

/** Judges any stations, found by a search or made by hand. It shares no code with the searches. */
export function checkPlan(problem: Problem, stations: readonly Station[]): PlanCheck {
  const draft = new Draft(problem, stations);
  const idleWorkers = problem.workers
    .map(({ id }) => id)
    .filter((id) => !draft.placeOfWorker.has(id));
  const violations = [
    ...stationViolations(problem, stations),
    ...workerViolations(draft, problem.everyoneWorks ? idleWorkers : []),
    ...taskViolations(problem, draft),
  ];
  const lapsedRules: number[] = [];
  problem.rules.forEach((rule, index) => {
    if (workersOf(rule).some((worker) => !draft.isPresent(worker))) {
      lapsedRules.push(index);
    } else if (!ruleHolds(rule, draft)) {
      violations.push({ code: 'RULE_BROKEN', rule: index, preferred: rule.preferred === true });
    }
  });
  return { violations, plan: timedPlan(problem, draft), idleWorkers, lapsedRules };
}

function* stationViolations(problem: Problem, stations: readonly Station[]): Generator<Violation> {
  const { maxStations, workersPerStation } = problem;
  let previous = 0;
  for (const { number: station, workers, tasks } of stations) {
    if (!Number.isInteger(station) || station <= previous) {
      yield { code: 'STATION_OUT_OF_ORDER', station };
    }
    if (maxStations !== null && station > maxStations) {
      yield { code: 'STATION_BEYOND_LIMIT', station, limit: maxStations };
    }
    if (workers.length === 0) yield { code: 'STATION_WITHOUT_WORKER', station };
    if (workers.length > workersPerStation) {
      yield { code: 'TOO_MANY_WORKERS', station, limit: workersPerStation };
    }
    if (tasks.length === 0) yield { code: 'STATION_WITHOUT_TASK', station };
    previous = station;
  }
}

function* workerViolations(draft: Draft, missing: readonly string[]): Generator<Violation> {
  for (const worker of repeated(draft.stations.flatMap(({ workers }) => workers))) {
    yield { code: 'WORKER_REPEATED', worker };
  }
  for (const { workers, tasks } of draft.stations) {
    for (const worker of workers) {
      if (!draft.isPresent(worker)) {
        yield { code: 'WORKER_ABSENT', worker };
        continue;
      }
      for (const task of tasks) {
        if (draft.isTask(task) && draft.timeOf(worker, task) === null) {
          yield { code: 'CANNOT_DO', worker, task };
        }
      }
    }
  }
  for (const worker of missing) yield { code: 'WORKER_IDLE', worker };
}

function* taskViolations(problem: Problem, draft: Draft): Generator<Violation> {
  for (const task of repeated(draft.stations.flatMap(({ tasks }) => tasks))) {
    yield { code: 'TASK_REPEATED', task };
  }
  for (const task of draft.placeOfTask.keys()) {
    if (!draft.isTask(task)) yield { code: 'TASK_UNKNOWN', task };
  }
  for (const { id: task, after } of problem.tasks) {
    const place = draft.placeOfTask.get(task);
    if (place === undefined) {
      yield { code: 'TASK_UNASSIGNED', task };
      continue;
    }
    for (const predecessor of after) {
      if ((draft.placeOfTask.get(predecessor) ?? place) > place) {
        yield { code: 'PRECEDENCE_BROKEN', task, predecessor };
      }
    }
  }
}

function repeated(ids: readonly string[]): Set<string> {
  const seen = new Set<string>();
  const again = new Set<string>();
  for (const id of ids) (seen.has(id) ? again : seen).add(id);
  return again;
}

function timedPlan(problem: Problem, draft: Draft): Plan {
  const ranks = new Map(orderTasks(problem.tasks).map(({ id }, rank) => [id, rank]));
  const rankOf = (task: string) => ranks.get(task) ?? ranks.size;
  const stations = draft.stations.map((station) => ({
    number: station.number,
    workers: station.workers,
    tasks: station.tasks.toSorted((a, b) => rankOf(a) - rankOf(b)),
    time: draft.stationTime(station),
  }));
  return { stations, cycleTime: Math.max(0, ...stations.map(({ time }) => time)) };
}
