import type { LineRule, LineTask, LineWorker } from '../../formats/index.ts';
import type { Db } from '../../platform/database.ts';
import { ruleOf } from '../../platform/problems/rules.ts';
import type { Line, Rule, Worker } from '../../prisma/generated/client.ts';
import { renamed } from './rule-names.ts';

/** What a centre has stored about a line, in the terms of a file: everything goes by its name. */
export interface Records {
  /** Null for a line that is yet to be created. */
  readonly line: Line | null;
  readonly tasks: readonly (LineTask & { readonly id: string; readonly position: number })[];
  /** Everybody in the centre, with their times on this line. */
  readonly workers: readonly (LineWorker & Worker)[];
  /** The line's own, and those for all lines. Their private notes are never loaded. */
  readonly rules: readonly StoredRule[];
}

export interface StoredRule {
  readonly id: string;
  readonly isForAllLines: boolean;
  readonly rule: LineRule;
}

export async function loadRecords(db: Db, line: Line | null): Promise<Records> {
  const lineId = line?.id ?? '';
  const tasks = await db.task.findMany({
    where: { lineId, removedAt: null },
    orderBy: [{ position: 'asc' }, { id: 'asc' }],
    include: { predecessors: { orderBy: { before: { position: 'asc' } } } },
  });
  const workers = await db.worker.findMany({ orderBy: { name: 'asc' } });
  const rules = await db.rule.findMany({
    where: { OR: [{ lineId }, { lineId: null }] },
    orderBy: { id: 'asc' },
  });
  const times = await loadTimes(db, lineId);
  const names = new Map([...tasks, ...workers].map(({ id, name }) => [id, name]));
  const nameOf = (id: string) => names.get(id) ?? id;

  return {
    line,
    tasks: tasks.map(({ id, position, name, predecessors, instruction, standardSeconds }) => ({
      id,
      position,
      name,
      after: predecessors.map(({ beforeId }) => nameOf(beforeId)),
      instruction: instruction ?? undefined,
      standardTime: standardSeconds ?? undefined,
    })),
    workers: workers.map((worker) => ({ ...worker, times: new Map(), ...times.get(worker.id) })),
    rules: rules.map((row) => ({
      id: row.id,
      isForAllLines: row.lineId === null,
      rule: renamed(datedRuleOf(row), nameOf, nameOf),
    })),
  };
}

function datedRuleOf(row: Rule): LineRule {
  return {
    ...ruleOf(row),
    preferred: row.preferred || undefined,
    from: row.startsOn ?? undefined,
    until: row.endsOn ?? undefined,
    review: row.reviewOn ?? undefined,
  };
}

interface TimesRow {
  readonly workerId: string;
  readonly times: [task: string, seconds: number | null][];
  readonly estimates: string[] | null;
}

/** A row per worker, because making objects of up to 200,000 rows would hold up the server. */
async function loadTimes(db: Db, lineId: string) {
  const rows = await db.$queryRaw<TimesRow[]>`
    SELECT "workerId",
      json_agg(json_build_array(name, seconds) ORDER BY position, id) AS times,
      json_agg(name ORDER BY position, id) FILTER (WHERE kind = 'ESTIMATED') AS estimates
    FROM "TaskTime" JOIN "Task" ON id = "taskId"
    WHERE "lineId" = ${lineId} AND "removedAt" IS NULL
    GROUP BY "workerId"`;
  return new Map(
    rows.map(({ workerId, times, estimates }) => [
      workerId,
      { times: new Map(times), estimates: new Set(estimates) },
    ]),
  );
}
