import { isDeepStrictEqual } from 'node:util';
import { addDays } from '../../platform/calendar/dates.ts';
import type { Db } from '../../platform/database.ts';
import type { Centre } from '../../prisma/generated/client.ts';
import type { Station } from '../../solver/index.ts';
import { newsFor, type Publication } from './news.ts';

/** A seat or task that somebody last had longer ago than this is new to them again. */
const REMEMBERED_DAYS = 28;

export interface FloorView {
  readonly date: string;
  /** Null for all lines. */
  readonly lineId: string | null;
  readonly urlOfPicture: (pictureId: string) => string | null;
}

export type Floor = Awaited<ReturnType<typeof loadFloor>>;

/**
 * A day's published plans as the people on the lines see them. Each field is picked by name,
 * because the result is shown without a sign-in: no task time or rule may get into it.
 */
export async function loadFloor(db: Db, centre: Centre, view: FloorView) {
  const { date, lineId, urlOfPicture } = view;
  const history = await loadPublications(db, addDays(date, -REMEMBERED_DAYS), date);
  const lines = await db.line.findMany({
    where: { id: lineId ?? undefined, archivedAt: null },
    orderBy: { name: 'asc' },
  });
  const plans = history.filter((plan) => plan.date === date);
  const stations = plans.flatMap((plan) => plan.stations);
  const workers = await db.worker.findMany({
    where: { id: { in: stations.flatMap((station) => station.workers) } },
  });
  const tasks = await db.task.findMany({
    where: { id: { in: stations.flatMap((station) => station.tasks) } },
  });

  const labelOf = (row: { id: string; name: string; pictureId: string | null }) => ({
    id: row.id,
    name: row.name,
    pictureUrl: row.pictureId && urlOfPicture(row.pictureId),
  });
  const periodOf = (plan: Publication) => ({
    fromMinute: plan.fromMinute,
    untilMinute: plan.untilMinute,
    stations: plan.stations.map((station) => ({
      number: station.number,
      workers: pick(workers, station.workers).map((worker) => ({
        ...labelOf(worker),
        ...newsFor(worker.id, station, plan, history),
      })),
      tasks: pick(tasks, station.tasks).map((task) => ({
        ...labelOf(task),
        instruction: task.instruction,
      })),
    })),
  });
  return {
    date,
    shiftStart: centre.shiftStart,
    shiftEnd: centre.shiftEnd,
    lines: lines.map(({ id, name }) => ({
      id,
      name,
      periods: plans.filter((plan) => plan.lineId === id).map(periodOf),
    })),
  };
}

/** In the order of time. A plan that carries on unchanged is one with the plan before it. */
export async function loadPublications(db: Db, first: string, last: string) {
  const plans = await db.plan.findMany({
    where: { status: 'PUBLISHED', date: { gte: first, lte: last } },
    select: { lineId: true, date: true, fromMinute: true, untilMinute: true, stations: true },
    orderBy: [{ date: 'asc' }, { fromMinute: 'asc' }],
  });
  const publications: Publication[] = [];
  for (const plan of plans) {
    const stations = (plan.stations as unknown as Station[]).map(({ number, workers, tasks }) => ({
      number,
      workers,
      tasks,
    }));
    const index = publications.findLastIndex(({ lineId }) => lineId === plan.lineId);
    const before = publications[index];
    const follows = before?.date === plan.date && before.untilMinute === plan.fromMinute;
    if (follows && isDeepStrictEqual(before.stations, stations)) {
      publications[index] = { ...before, untilMinute: plan.untilMinute };
    } else publications.push({ ...plan, stations });
  }
  return publications;
}

/** Leaves out ids that name nothing, such as an erased worker's. */
function pick<Row extends { id: string }>(rows: readonly Row[], ids: readonly string[]): Row[] {
  return ids.flatMap((id) => rows.find((row) => row.id === id) ?? []);
}
