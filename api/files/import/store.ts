import type { LineRule } from '../../../formats/index.ts';
import type { Db } from '../../../platform/database.ts';
import { ruleColumns } from '../../../platform/problems/rules.ts';
import type { Line } from '../../../prisma/generated/client.ts';
import { listInOrder } from '../../lines/records.ts';
import type { Records } from '../records.ts';
import { renamed } from '../rule-names.ts';
import { storedName } from './people.ts';
import type { Preview } from './preview.ts';
import { settingsOf, type Proposal, type Settings } from './proposal.ts';
import type { RuleChange } from './rules.ts';
import type { TaskChanges } from './tasks.ts';
import type { TimeChange } from './times.ts';

/** The line that is being written, and the ids of its names. */
interface Target {
  readonly db: Db;
  readonly centreId: string;
  readonly lineId: string;
  readonly workerId: IdOf;
  readonly taskId: IdOf;
}

type Scope = Pick<Target, 'db' | 'centreId' | 'lineId'>;
type IdOf = (name: string) => string;

const edited = { version: { increment: 1 } };
/** Few enough for the server to answer others between two statements. */
const ROWS_PER_STATEMENT = 10_000;

/** Stores a proposal, and returns the line with the ids of the people in the file. */
export async function store(db: Db, centreId: string, preview: Preview, proposal: Proposal) {
  const line = await storeLine(db, centreId, preview, proposal);
  const scope = { db, centreId, lineId: line.id };
  const workerId = await storePeople(scope, preview);
  const taskId = await storeTasks(scope, proposal.tasks, preview.records);
  const target = { ...scope, workerId, taskId };
  await storePrecedences(target, proposal.tasks);
  for (let at = 0; at < proposal.times.length; at += ROWS_PER_STATEMENT) {
    await storeTimes(target, proposal.times.slice(at, at + ROWS_PER_STATEMENT));
  }
  await storeRules(target, proposal.rules);
  return { line, workerIds: proposal.file.workers.map(({ name }) => workerId(name)) };
}

async function storeLine(
  db: Db,
  centreId: string,
  { name, records: { line, tasks: stored } }: Preview,
  { settings, tasks }: Proposal,
): Promise<Line> {
  if (!line) return db.line.create({ data: { centreId, name, ...settings } });
  const outline = (of: Settings, listed: TaskChanges['all']) =>
    JSON.stringify([settingsOf(of), listed.map(({ name }) => name)]);
  const isSame = outline(line, stored) === outline(settings, tasks.all);
  if (isSame && tasks.changed.length === 0) return line;
  return db.line.update({ where: { id: line.id }, data: { ...settings, ...edited } });
}

function idsOf(rows: readonly { readonly id: string; readonly name: string }[]): IdOf {
  const ids = new Map(rows.map(({ id, name }) => [name, id]));
  return (name) => ids.get(name) ?? '';
}

async function storePeople({ db, centreId, lineId }: Scope, preview: Preview): Promise<IdOf> {
  const { people, joiners, movers, records } = preview;
  const added = await db.worker.createManyAndReturn({
    data: people
      .filter(({ action }) => action === 'CREATE')
      .map((person) => ({ centreId, name: storedName(person), homeLineId: lineId })),
  });
  await db.worker.updateMany({
    where: { id: { in: [...joiners, ...movers] } },
    data: { homeLineId: lineId, ...edited },
  });
  return idsOf([...records.workers, ...added]);
}

async function storeTasks(
  { db, centreId, lineId }: Scope,
  { all, added, changed, removed }: TaskChanges,
  records: Records,
): Promise<IdOf> {
  const columnsOf = ({ instruction, standardTime }: TaskChanges['all'][number]) => ({
    instruction: instruction ?? null,
    standardSeconds: standardTime ?? null,
  });
  await db.task.updateMany({
    where: { id: { in: removed.map(({ id }) => id) } },
    data: { removedAt: new Date(), ...edited },
  });
  for (const task of changed) {
    await db.task.update({ where: { id: task.id }, data: { ...columnsOf(task), ...edited } });
  }
  const created = await db.task.createManyAndReturn({
    data: added.map((task) => ({
      centreId,
      lineId,
      name: task.name,
      position: 0,
      ...columnsOf(task),
    })),
  });
  const taskId = idsOf([...records.tasks, ...created]);
  const listedIds = all.map(({ name }) => taskId(name));
  await listInOrder(db, listedIds);
  return taskId;
}

async function storePrecedences(
  { db, centreId, taskId }: Target,
  { added, changed, removed }: TaskChanges,
): Promise<void> {
  await db.precedence.deleteMany({
    where: { afterId: { in: [...changed, ...removed].map(({ id }) => id) } },
  });
  await db.precedence.createMany({
    data: [...added, ...changed].flatMap(({ name, after }) =>
      after.map((before) => ({ centreId, beforeId: taskId(before), afterId: taskId(name) })),
    ),
  });
}

/** An imported time is an entered one: it no longer follows the timings. */
async function storeTimes(target: Target, changes: readonly TimeChange[]): Promise<void> {
  const { db, centreId, taskId, workerId } = target;
  const kindOf = ({ after }: TimeChange) => {
    if (!after) return null;
    if (after.seconds === null) return 'CANNOT_DO';
    return after.isEstimate ? 'ESTIMATED' : 'MEASURED';
  };
  const rows = changes.map((change) => ({
    task: taskId(change.task),
    worker: workerId(change.worker),
    kind: kindOf(change),
    seconds: change.after?.seconds,
  }));
  await db.$executeRaw`
    WITH given AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json)
        AS given (task text, worker text, kind "TaskTimeKind", seconds float8)
    ), cleared AS (
      DELETE FROM "TaskTime" USING given
      WHERE given.kind IS NULL AND ("centreId", "taskId", "workerId") = (${centreId}, task, worker)
    )
    INSERT INTO "TaskTime" ("centreId", "taskId", "workerId", kind, seconds)
    SELECT ${centreId}, task, worker, kind, seconds FROM given WHERE kind IS NOT NULL
    ON CONFLICT ("centreId", "taskId", "workerId") DO UPDATE
    SET kind = excluded.kind, seconds = excluded.seconds, "updatedAt" = now(),
      "followsTimings" = false, "isOverride" = false, "earlierKind" = NULL, "earlierSeconds" = NULL`;
}

async function storeRules(target: Target, changes: readonly RuleChange[]): Promise<void> {
  const { db, centreId, lineId, workerId, taskId } = target;
  const columnsOf = (rule: LineRule) => ({
    ...ruleColumns(renamed(rule, workerId, taskId)),
    startsOn: rule.from ?? null,
    endsOn: rule.until ?? null,
    reviewOn: rule.review ?? null,
  });
  for (const change of changes) {
    if (change.action === 'DROP') await db.rule.delete({ where: { id: change.id } });
    if (change.action === 'CHANGE') {
      const data = { ...columnsOf(change.rule), ...edited };
      await db.rule.update({ where: { id: change.id }, data });
    }
  }
  await db.rule.createMany({
    data: changes
      .filter(({ action }) => action === 'ADD')
      .map(({ rule }) => ({ centreId, lineId, ...columnsOf(rule) })),
  });
}
