import type { Run } from '../../prisma/generated/client.ts';
import type { ShiftPeriod, ShiftQuestion } from '../../solver/index.ts';
import { addDays, isWorkingDay, localTime } from '../calendar/dates.ts';
import { coincide, stretchOf, type Stretch } from '../calendar/stretch.ts';
import type { Change } from '../centres/change.ts';
import { problemOf, type FrozenProblem } from '../problems/freeze.ts';
import type { FrozenRule } from '../problems/rules.ts';
import { isUnderWay, questionOf, replaceRuns, startRun } from '../runs/runs.ts';
import { loadDay, type Day, type LineDay, type Period } from './day.ts';
import { differences, sameCrew } from './differences.ts';
import { proposeLoans } from './lending.ts';
import { recut } from './recut.ts';
import { agreedCycleTime } from './routine.ts';
import { hasPins, isUpToDate, plansOf } from './standing.ts';

/** Planned days further ahead catch up when they are next prepared. */
const DAYS_FOLLOWED = 7;

/** A period as a run holds it. */
export interface SearchedPeriod extends ShiftPeriod, Stretch {
  readonly problem: FrozenProblem;
}

export function periodsSearchedBy(run: Run): readonly SearchedPeriod[] {
  return (questionOf(run) as ShiftQuestion).periods as readonly SearchedPeriod[];
}

/** Whether a plan made for one problem will do for another, without a new search. */
export type Suffices = (then: FrozenProblem, now: FrozenProblem) => boolean;

export const sameInputs: Suffices = (then, now) => differences(then, now).length === 0;

/** Rebalances the days that a change of absences, people or hours may have touched. */
export async function followCrews(change: Change): Promise<void> {
  const { db, centre, hasAnnounced } = change;
  if (!hasAnnounced('ABSENCES') && !hasAnnounced('WORKERS') && !hasAnnounced('CENTRE')) return;
  const today = localTime(centre).date;
  const planned = await db.run.groupBy({
    by: 'date',
    where: { kind: 'SHIFT', date: { gte: today, lte: addDays(today, DAYS_FOLLOWED) } },
  });
  const dates = new Set(planned.flatMap(({ date }) => date ?? []));
  if (hasAnnounced('ABSENCES') && isWorkingDay(centre, today)) dates.add(today);
  // The change may have been one of the centre's own hours.
  const now = {
    ...change,
    centre: await db.centre.findUniqueOrThrow({ where: { id: centre.id } }),
  };
  for (const date of dates) await prepareDay(now, date);
}

/** Starts the searches that the day lacks, and ends those that it has outgrown. Safe to repeat. */
export async function prepareDay(change: Change, date: string, suffices: Suffices = sameCrew) {
  const day = await recut(change, await loadDay(change.db, change.centre, date));
  let isSearching = false;
  for (const lineDay of day.lines) {
    const { wanted, isInHand } = searchesFor(lineDay, suffices);
    if (!isInHand) await search(change, day, lineDay, wanted);
    isSearching ||= wanted.length > 0;
  }
  await proposeLoans(change, day, { isSearching });
}

export function needsPreparing({ records, lines }: Day): boolean {
  return !records.isOver && lines.some((lineDay) => !searchesFor(lineDay, sameCrew).isInHand);
}

/** The periods that need a search or are in a useful one, and whether the line's run is just that. */
function searchesFor({ periods, run }: LineDay, suffices: Suffices) {
  const searched = run ? periodsSearchedBy(run) : [];
  const inHand = run && isUnderWay(run) ? searched : [];
  // A search that was cancelled or failed is not repeated unasked.
  const givenUp = run?.status === 'CANCELLED' || run?.status === 'FAILED' ? searched : [];
  const isAmong = (others: readonly SearchedPeriod[], period: Period) =>
    others.some((other) => coincide(other, period) && suffices(other.problem, period.problem));
  const isInHand = (period: Period) => isAmong(inHand, period);
  let followsSearch = false;
  const wanted = periods.filter((period) => {
    const { shown, impasse, problem } = period;
    const isAnswered =
      plansOf(period)
        .filter((plan) => plan === shown || plan.status === 'PROPOSED')
        .some((plan) => suffices(problemOf(plan), problem)) ||
      (impasse !== null && isUpToDate(impasse, period)) ||
      isAmong(givenUp, period);
    // A proposal was made to stay close to the period before, which is about to change.
    const isAdrift = followsSearch && shown?.status === 'PROPOSED' && !hasPins(shown);
    followsSearch = !isAnswered || isAdrift || isInHand(period);
    return followsSearch;
  });
  return { wanted, isInHand: wanted.length === inHand.length && wanted.every(isInHand) };
}

/** Replaces the line's search with one of these periods. */
export async function search(
  change: Change,
  { records }: Day,
  { line, periods: all, run }: LineDay,
  periods: readonly Period[],
  pins: readonly FrozenRule[] = [],
): Promise<Run | null> {
  const { centre, date } = records;
  await replaceRuns(change, run ? [run] : []);
  if (periods.length === 0) return null;
  const searched = periods.map((period, index): SearchedPeriod => {
    const { problem, reserves, reference } = period;
    const followsSearch = index > 0 && periods[index - 1] === all[all.indexOf(period) - 1];
    const isChained = followsSearch && reference?.kind !== 'PUBLISHED';
    return {
      ...stretchOf(period),
      problem: { ...problem, rules: [...problem.rules, ...pins] },
      reserves,
      from: isChained ? null : (reference?.stations ?? null),
    };
  });
  return startRun(change, {
    queue: 'MORNING',
    question: {
      kind: 'SHIFT',
      periods: searched,
      tolerance: centre.tolerancePercent,
      agreedCycleTime: agreedCycleTime(records, line.id),
    },
    seconds: centre.searchSeconds,
    lineId: line.id,
    date,
  });
}
