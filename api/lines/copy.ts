import { z } from 'zod';
import type { Change } from '../../platform/centres/change.ts';
import { permissionToChange } from '../../platform/problems/rules.ts';
import { nameText, validate } from '../graphql/checks.ts';
import { centreMutation } from '../graphql/mutation.ts';
import { expectFreeName, findLine, tasksOfLine } from './records.ts';
import { LineType } from './types.ts';

/** From the id of each task to that of its copy. */
type Copies = ReadonlyMap<string, string>;

centreMutation('lineCopy', {
  description:
    'Copies a line with its tasks, precedences, task times and rules. Workers keep their home line, ' +
    'and timings stay with the original. Rules about a person are copied only for a psychologist: ' +
    '`rulesLeftOut` counts them otherwise.',
  access: 'line:write',
  input: (t) => ({
    lineId: t.id({ description: 'The line to copy.', required: true }),
    name: t.string({ description: "The copy's name, unique in the centre.", required: true }),
  }),
  returns: { line: LineType, rulesLeftOut: 'Int' },
  async resolve(change, { lineId, ...input }) {
    const { db } = change;
    const { name } = validate(z.object({ name: nameText }), input);
    const original = await findLine(db, lineId);
    expectFreeName(name, await db.line.findMany());

    const line = await db.line.create({
      data: { ...original, id: undefined, name, archivedAt: null, version: 1 },
    });
    const copies = await copyTasks(change, lineId, line.id);
    await copyPrecedencesAndTimes(change, copies);
    const rulesLeftOut = await copyRules(change, lineId, line.id, copies);
    change.audit({ lineId: line.id, details: { name, copyOf: original.name } });
    change.announce('LINES', 'TIMES', 'RULES');
    return { line, rulesLeftOut };
  },
});

async function copyTasks({ db }: Change, fromId: string, lineId: string): Promise<Copies> {
  const tasks = await tasksOfLine(db, fromId);
  await db.task.createMany({
    data: tasks.map((task, position) => ({ ...task, id: undefined, lineId, position, version: 1 })),
  });
  const copies = await tasksOfLine(db, lineId);
  return new Map(copies.map((copy) => [tasks[copy.position]?.id ?? '', copy.id]));
}

/** In the database, because the largest line has 200,000 times. */
async function copyPrecedencesAndTimes({ db }: Change, copies: Copies): Promise<void> {
  await db.$executeRaw`
    WITH copies AS (
      SELECT * FROM unnest(${[...copies.keys()]}::text[], ${[...copies.values()]}::text[])
        AS ids (original, copy)
    ), precedences AS (
      INSERT INTO "Precedence" ("centreId", "beforeId", "afterId")
      SELECT "centreId", earlier.copy, later.copy FROM "Precedence"
      JOIN copies earlier ON earlier.original = "beforeId"
      JOIN copies later ON later.original = "afterId"
    )
    INSERT INTO "TaskTime" ("centreId", "taskId", "workerId", kind, seconds, "updatedAt")
    SELECT "centreId", copy, "workerId", kind, seconds, "updatedAt" FROM "TaskTime"
    JOIN copies ON original = "taskId"`;
}

/** Returns how many rules the actor may not add. Private notes stay with the original rules. */
async function copyRules({ db, can }: Change, fromId: string, lineId: string, copies: Copies) {
  const rules = await db.rule.findMany({ where: { lineId: fromId }, orderBy: { id: 'asc' } });
  const allowed = rules.filter((rule) => can(permissionToChange(rule)));
  await db.rule.createMany({
    data: allowed.map((rule) => ({
      ...rule,
      id: undefined,
      lineId,
      taskId: rule.taskId && copies.get(rule.taskId),
      otherTaskId: rule.otherTaskId && copies.get(rule.otherTaskId),
      version: 1,
    })),
  });
  return rules.length - allowed.length;
}
