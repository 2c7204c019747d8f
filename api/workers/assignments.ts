import { addDays, localTime } from '../../platform/calendar/dates.ts';
import type { Db } from '../../platform/database.ts';
import type { Plan } from '../../prisma/generated/client.ts';
import type { TimedStation } from '../../solver/index.ts';
import { builder } from '../graphql/builder.ts';
import { rowsBy } from '../graphql/loaders.ts';
import { lineById, LineType } from '../lines/types.ts';
import { StationType } from '../plans/stations.ts';
import { WorkerType } from './types.ts';

const RECENT_DAYS = 365;

type Assignment = Pick<Plan, 'centreId' | 'lineId' | 'date' | 'fromMinute' | 'untilMinute'> & {
  readonly workerId: string;
  readonly station: TimedStation;
};

/** The workers' stations in published plans, newest first. */
export function assignmentsOf(db: Db, workerIds: string[], first: string, last: string) {
  return db.$queryRaw<Assignment[]>`
    SELECT "centreId", "lineId", date, "fromMinute", "untilMinute", "workerId", station
    FROM "Plan",
      jsonb_array_elements(stations) AS station,
      jsonb_array_elements_text(station -> 'workers') AS "workerId"
    WHERE status = 'PUBLISHED' AND date BETWEEN ${first} AND ${last} AND "workerId" = ANY (${workerIds})
    ORDER BY date DESC, "fromMinute" DESC`;
}

const recentAssignments = rowsBy(
  (assignment: Assignment) => assignment.workerId,
  async (db, ids) => {
    const today = localTime(await db.centre.findFirstOrThrow()).date;
    return assignmentsOf(db, ids, addDays(today, -RECENT_DAYS), today);
  },
);

const AssignmentType = builder.objectRef<Assignment>('Assignment').implement({
  description: "A worker's station in a published plan.",
  fields: (t) => ({
    date: t.expose('date', { description: 'The day.', type: 'Date' }),
    from: t.expose('fromMinute', { description: 'When it began.', type: 'TimeOfDay' }),
    until: t.expose('untilMinute', { description: 'When it ended.', type: 'TimeOfDay' }),
    line: t.field({
      description: 'The line.',
      type: LineType,
      nullable: true,
      resolve: ({ centreId, lineId }, _args, context) => lineById(context, centreId, lineId),
    }),
    station: t.field({
      description: 'The station and its tasks.',
      type: StationType,
      resolve: ({ centreId, station }) => ({ ...station, centreId }),
    }),
  }),
});

builder.objectField(WorkerType, 'assignments', (t) =>
  t.field({
    description: `Their stations today and in the ${RECENT_DAYS} days before, newest first.`,
    type: [AssignmentType],
    resolve: ({ centreId, id }, _args, context) => recentAssignments(context, centreId, id),
  }),
);
