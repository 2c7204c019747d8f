import type { Prisma, Rule as RuleRow, Worker } from '../../prisma/generated/client.ts';
import { workersOf, type Problem, type Worker as TimedWorker } from '../../solver/index.ts';
import { isWithin } from '../calendar/dates.ts';
import type { Db } from '../database.ts';
import { ruleOf, type FrozenRule } from './rules.ts';

export interface FrozenProblem extends Problem {
  readonly rules: readonly FrozenRule[];
}

interface TaskRecords {
  readonly id: string;
  readonly lineId: string;
  readonly predecessors: readonly { beforeId: string }[];
  readonly taskTimes: readonly { workerId: string; seconds: number | null }[];
}

/** A line with all that its problems are made from. */
export type LineRecords = Awaited<ReturnType<typeof loadLines>>[number];

export async function loadLines(db: Db, where: Prisma.LineWhereInput) {
  const lines = await db.line.findMany({ where, orderBy: { name: 'asc' } });
  // Every reading of a day needs this, and Prisma's nested JSON takes several times as long.
  const tasks = await db.$queryRaw<TaskRecords[]>`
    SELECT id, "lineId",
      (SELECT coalesce(json_agg(arc ORDER BY "beforeId"), '[]')
        FROM (SELECT "beforeId" FROM "Precedence" WHERE "afterId" = task.id) arc) AS predecessors,
      (SELECT coalesce(json_agg(cell), '[]')
        FROM (SELECT "workerId", seconds FROM "TaskTime" WHERE "taskId" = task.id) cell) AS "taskTimes"
    FROM "Task" task
    WHERE "lineId" = ANY(${lines.map(({ id }) => id)}) AND "removedAt" IS NULL
    ORDER BY position, id`;
  return lines.map((line) => ({
    ...line,
    tasks: tasks.filter(({ lineId }) => lineId === line.id),
  }));
}

export function isEmployed(worker: Pick<Worker, 'joinedOn' | 'leftOn'>, date: string): boolean {
  return isWithin(date, worker.joinedOn, worker.leftOn);
}

export function hasTimesOn(line: LineRecords, workerId: string): boolean {
  return line.tasks.some(({ taskTimes }) =>
    taskTimes.some((time) => time.workerId === workerId && time.seconds !== null),
  );
}

/** The given workers, with their times on the line. */
export function withTimes(line: LineRecords, workerIds: readonly string[]): TimedWorker[] {
  const times = new Map(workerIds.map((id) => [id, line.tasks.map((): number | null => null)]));
  line.tasks.forEach((task, index) => {
    for (const { workerId, seconds } of task.taskTimes) {
      const row = times.get(workerId);
      if (row) row[index] = seconds;
    }
  });
  return [...times].map(([id, row]) => ({ id, times: row }));
}

/**
 * The problem of a line with the given crew. `rules` are the centre's rules in force.
 * A rule for all lines comes along only if it is about one of the crew or of `alsoAbout`.
 */
export function freezeProblem(
  line: LineRecords,
  crewIds: readonly string[],
  rules: readonly RuleRow[],
  alsoAbout: readonly string[] = [],
): FrozenProblem {
  const concerned = new Set([...crewIds, ...alsoAbout]);
  return {
    tasks: line.tasks.map(({ id, predecessors }) => ({
      id,
      after: predecessors.map(({ beforeId }) => beforeId),
    })),
    workers: withTimes(line, crewIds),
    rules: rules
      .filter(
        (row) =>
          row.lineId === line.id ||
          (row.lineId === null && workersOf(ruleOf(row)).some((id) => concerned.has(id))),
      )
      .map((row) => ({ ...ruleOf(row), id: row.id })),
    everyoneWorks: line.everyoneWorks,
    maxStations: line.maxStations,
    workersPerStation: line.workersPerStation,
  };
}

export function problemOf(row: { readonly problem: Prisma.JsonValue }): FrozenProblem {
  return row.problem as unknown as FrozenProblem;
}
