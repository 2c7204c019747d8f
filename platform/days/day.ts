import type { Centre, Impasse, Plan, Run } from '../../prisma/generated/client.ts';
import type { Worker as TimedWorker } from '../../solver/index.ts';
import { coincide, divide, holds, overlap, type Stretch } from '../calendar/stretch.ts';
import type { Db } from '../database.ts';
import {
  freezeProblem,
  problemOf,
  withTimes,
  type FrozenProblem,
  type LineRecords,
} from '../problems/freeze.ts';
import { stationsOf } from './published.ts';
import { loadRecords, type DayRecords } from './records.ts';
import { routineOf, type Reference } from './routine.ts';
import { crewAt, freeToLend, whereabouts, type WorkerDay } from './whereabouts.ts';

/** A stretch of a line's shift with one crew and at most one published plan. */
export interface Period extends Stretch {
  /** As it stands now. Each stored plan holds the problem that it was made for. */
  readonly problem: FrozenProblem;
  /** Those who have times on the line and could be borrowed. */
  readonly reserves: readonly TimedWorker[];
  readonly published: Plan | null;
  /** Its proposals and its draft. */
  readonly candidates: readonly Plan[];
  /** The chosen candidate, or else the published plan. */
  readonly shown: Plan | null;
  readonly impasse: Impasse | null;
  /** What the workers know when the period starts. */
  readonly before: Reference | null;
  /** What a new plan stays close to. */
  readonly reference: Reference | null;
}

export interface LineDay {
  readonly line: LineRecords;
  readonly periods: readonly Period[];
  /** Its latest search. */
  readonly run: Run | null;
}

export interface Day {
  readonly records: DayRecords;
  readonly people: readonly WorkerDay[];
  readonly lines: readonly LineDay[];
}

export async function loadDay(db: Db, centre: Centre, date: string): Promise<Day> {
  return dayOf(await loadRecords(db, centre, date));
}

export function dayOf(records: DayRecords): Day {
  const people = whereabouts(records);
  const lines = records.lines.map((line) => ({
    line,
    periods: line.tasks.length === 0 ? [] : periodsOf(records, people, line),
    run:
      records.runs.findLast(({ kind, lineId }) => kind === 'SHIFT' && lineId === line.id) ?? null,
  }));
  return { records, people, lines };
}

function periodsOf(records: DayRecords, people: readonly WorkerDay[], line: LineRecords): Period[] {
  const { isOver, now, date, rules } = records;
  const plans = records.plans.filter(({ lineId }) => lineId === line.id);
  const publications = plans.filter(({ status }) => status === 'PUBLISHED');
  // A day that is over is what was published, whatever has become of its people and lines since.
  const stretches = isOver
    ? publications.toSorted((a, b) => a.fromMinute - b.fromMinute)
    : divide(records.shift, [...people.flatMap(({ stays }) => stays), ...publications], (minute) =>
        JSON.stringify([
          crewAt(people, line.id, minute),
          publications.find((plan) => holds(plan, minute))?.stations,
        ]),
      );

  let before = routineOf(records, line.id);
  return stretches.map(({ fromMinute, untilMinute }, index) => {
    const stretch = { fromMinute, untilMinute };
    const crew = crewAt(people, line.id, fromMinute);
    const others = freeToLend(rules, people, stretch).filter((id) => !crew.includes(id));
    const reserves = withTimes(line, others).filter(({ times }) => times.some((t) => t !== null));
    const published = publications.find((plan) => overlap(plan, stretch)) ?? null;
    const isOwn = (row: Plan | Impasse) =>
      !isOver && row.lineId === line.id && coincide(row, stretch);
    const candidates = plans.filter((plan) => plan.status !== 'PUBLISHED' && isOwn(plan));
    const shown = candidates.find(({ chosen }) => chosen) ?? published;
    const isOnTheFloor = index === 0 || (date === now.date && fromMinute <= now.minute);
    const reserveIds = reserves.map(({ id }) => id);

    const period: Period = {
      ...stretch,
      problem:
        isOver && published ? problemOf(published) : freezeProblem(line, crew, rules, reserveIds),
      reserves,
      published,
      candidates,
      shown,
      impasse: records.impasses.find(isOwn) ?? null,
      before,
      reference:
        published && isOnTheFloor ? { kind: 'PUBLISHED', stations: stationsOf(published) } : before,
    };
    if (shown) before = { kind: 'PREVIOUS_PERIOD', stations: stationsOf(shown) };
    return period;
  });
}
