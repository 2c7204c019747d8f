import { localTime } from '../../platform/calendar/dates.ts';
import { changeCentre } from '../../platform/centres/change.ts';
import type { Db } from '../../platform/database.ts';
import type { Worker } from '../../prisma/generated/client.ts';
import { designDossierOf } from '../design/dossier.ts';
import { ApiError } from '../graphql/errors.ts';
import { scalars } from '../graphql/scalars.ts';
import type { CentreRoute } from '../http/routes.ts';
import { loadNames, namedRules } from '../rules/named-rules.ts';
import { assignmentsOf } from './assignments.ts';

const FORMAT = { format: 'taktful-person', version: 1 };

/** One worker's records, with names in place of ids. */
export const workerExportRoute: CentreRoute = {
  method: 'get',
  path: '/workers/:workerId/export',
  access: 'worker:export',
  async handle({ request, response, context, centreId, actor }) {
    const { workerId: id = '' } = request.params;
    const options = { centreId, action: 'workerExport', actor };
    const { date, dossier } = await changeCentre(context.platform, options, async (change) => {
      const worker = await change.db.worker.findUnique({ where: { id } });
      if (!worker) throw new ApiError('NOT_FOUND', 'There is no such worker in this centre.');
      change.audit({ workerIds: [id] });
      return { date: localTime(change.centre).date, dossier: await dossierOf(change.db, worker) };
    });
    response
      .set('Cache-Control', 'no-store')
      .attachment(`taktful-person-${date}.json`)
      .send(JSON.stringify({ ...FORMAT, createdAt: new Date(), ...dossier }, null, 2));
  },
};

async function dossierOf(db: Db, worker: Worker) {
  const { id: workerId, name, pictureId, homeLineId, joinedOn, leftOn } = worker;
  const where = { workerId };
  const names = await loadNames(db);
  const nameOf = (id?: string | null) => names.get(id ?? '') ?? null;
  const lineIds = new Map((await db.task.findMany()).map(({ id, lineId }) => [id, lineId]));
  const atTask = (id: string) => ({ line: nameOf(lineIds.get(id)), task: nameOf(id) });

  const picture = await db.picture.findUnique({ where: { id: pictureId ?? '' } });
  const times = await db.taskTime.findMany({ where, orderBy: { taskId: 'asc' } });
  const timings = await db.timing.findMany({ where, orderBy: { takenAt: 'asc' } });
  const absences = await db.absence.findMany({ where, orderBy: { startsOn: 'asc' } });
  const placements = await db.placement.findMany({ where, orderBy: { date: 'asc' } });
  const assignments = await assignmentsOf(db, [workerId], '0000-01-01', '9999-12-31');
  const entries = await db.auditEntry.findMany({
    where: { workerIds: { has: workerId } },
    orderBy: { id: 'asc' },
  });

  return {
    name,
    homeLine: nameOf(homeLineId),
    joinedOn,
    leftOn,
    taskTimes: times.map(({ taskId, kind, seconds, earlierSeconds, updatedAt }) => ({
      ...atTask(taskId),
      kind,
      seconds,
      earlierSeconds,
      updatedAt,
    })),
    timings: timings.map(({ taskId, seconds, takenAt }) => ({
      ...atTask(taskId),
      seconds,
      takenAt,
    })),
    rules: await namedRules(db, names, workerId),
    absences: absences.map(({ startsOn, endsOn, weekdays, everyWeeks, skippedDates, ...rest }) => ({
      startsOn,
      endsOn,
      ...hoursOf(rest),
      weekdays,
      everyWeeks,
      skippedDates,
    })),
    placements: placements.map(({ date, lineId, ...rest }) => ({
      date,
      ...hoursOf(rest),
      lentTo: nameOf(lineId),
      leftOff: lineId === null,
    })),
    assignments: assignments.toReversed().map(({ date, lineId, station, ...rest }) => ({
      date,
      ...hoursOf(rest),
      line: nameOf(lineId),
      station: station.number,
      tasks: station.tasks.map(nameOf),
      seconds: station.time,
    })),
    ...(await designDossierOf(db, names, workerId)),
    auditEntries: entries.map(({ createdAt, action, actorName, details }) => ({
      createdAt,
      action,
      by: actorName,
      details,
    })),
    picture: picture && `data:image/webp;base64,${Buffer.from(picture.webp).toString('base64')}`,
  };
}

function hoursOf({ fromMinute, untilMinute }: Record<'fromMinute' | 'untilMinute', number | null>) {
  const clock = (minute: number | null) =>
    minute === null ? null : scalars.TimeOfDay.serialize(minute);
  return { from: clock(fromMinute), until: clock(untilMinute) };
}
