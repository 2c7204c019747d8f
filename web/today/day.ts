import { isBlocking, type Violation } from '../../solver/checker/index.ts';
import type { Problem } from '../../solver/model/problem.ts';
import type {
  TodayLineFragment as LineDay,
  TodayPeriodFragment as Period,
  TodayPersonFragment as Person,
  TodayPlanFragment as PeriodPlan,
} from '../generated/graphql.ts';

export type { LineDay, Period, PeriodPlan, Person };

export interface PeriodProps {
  lineDay: LineDay;
  period: Period;
}

/** Times of day, such as 09:30, which sort as text. */
export interface Stretch {
  readonly from: string;
  readonly until: string;
}

export function minutesOf({ from, until }: Stretch): number {
  const minute = (time: string) => 60 * Number(time.slice(0, 2)) + Number(time.slice(3));
  return minute(until) - minute(from);
}

export function problemOf(holder: { problem: unknown }): Problem {
  return holder.problem as Problem;
}

export function violationsOf({ violations }: PeriodPlan): readonly Violation[] {
  return violations as Violation[];
}

export function shownIn({ plans }: Period): PeriodPlan | undefined {
  return plans.find(({ isShown }) => isShown);
}

/** From the one that most needs a look to the one that needs none. */
const STANDINGS = ['NO_PLAN', 'INVALID', 'OUT_OF_DATE', 'UNPLANNED', 'READY', 'PUBLISHED'] as const;

export type Standing = (typeof STANDINGS)[number] | 'SEARCHING' | 'NO_TASKS';

export function standingOf(period: Period): (typeof STANDINGS)[number] {
  const { impasse } = period;
  const shown = shownIn(period);
  if (shown?.isPublishable) return 'READY';
  if (shown?.plan.status === 'PUBLISHED' && shown.outOfDate.length === 0) return 'PUBLISHED';
  if (impasse && !impasse.hasPins && impasse.outOfDate.length === 0) return 'NO_PLAN';
  if (!shown) return 'UNPLANNED';
  return shown.outOfDate.length === 0 && violationsOf(shown).some(isBlocking)
    ? 'INVALID'
    : 'OUT_OF_DATE';
}

/** A line stands as its worst period does. */
export function standingOfLine({ isSearching, periods }: LineDay, isOver: boolean): Standing {
  if (isSearching) return 'SEARCHING';
  const standings = periods.map(standingOf);
  return STANDINGS.find((one) => standings.includes(one)) ?? (isOver ? 'UNPLANNED' : 'NO_TASKS');
}

export function needsAttention(standing: Standing): boolean {
  return standing === 'NO_PLAN' || standing === 'INVALID' || standing === 'OUT_OF_DATE';
}

/** The period to open a line at: one that is in trouble, else the present one, else the first. */
export function leadingPeriod({ periods }: LineDay): Period | undefined {
  return (
    periods.find((period) => needsAttention(standingOf(period))) ??
    periods.find(({ isNow }) => isNow) ??
    periods[0]
  );
}

/** A line's own people, wherever they are, and then those whom it borrows. */
export function crewOf(people: readonly Person[], lineId: string): Person[] {
  const isOwn = ({ worker }: Person) => worker.homeLine?.id === lineId;
  const isGuest = (person: Person) =>
    !isOwn(person) && person.stays.some((stay) => stay.lineId === lineId);
  return [...people.filter(isOwn), ...people.filter(isGuest)];
}

const TITLES = ['PUBLISHED', 'STEADIEST', 'FASTEST', 'MANUAL'] as const;

export function titleOf({ plan }: PeriodPlan): (typeof TITLES)[number] {
  return plan.status === 'PUBLISHED' ? 'PUBLISHED' : plan.kind;
}

/** The plans worth choosing from. A draft stays among them when out of date: it is somebody's work. */
export function optionsIn({ plans }: Period): PeriodPlan[] {
  return plans
    .filter((one) => one.isShown || one.outOfDate.length === 0 || one.plan.status === 'DRAFT')
    .sort((a, b) => TITLES.indexOf(titleOf(a)) - TITLES.indexOf(titleOf(b)));
}

export function isOnTheFloor({ plans }: Period): boolean {
  return plans.some(({ plan }) => plan.status === 'PUBLISHED');
}
