import { addDays } from '../../platform/calendar/dates.ts';
import type { Db } from '../../platform/database.ts';
import type { Centre } from '../../prisma/generated/client.ts';
import { newsFor } from './news.ts';
import { loadPublications, type Publication } from './publications.ts';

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
  const history = await loadPublications(db, centre, addDays(date, -REMEMBERED_DAYS), date);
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

/** Leaves out ids that name nothing, such as an erased worker's. */
function pick<Row extends { id: string }>(rows: readonly Row[], ids: readonly string[]): Row[] {
  return ids.flatMap((id) => rows.find((row) => row.id === id) ?? []);
}
