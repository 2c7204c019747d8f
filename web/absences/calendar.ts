import type { AbsenceWeekQuery } from '../generated/graphql.ts';
import { weekdayOf, weekOf } from '../i18n/dates.ts';

type Centre = AbsenceWeekQuery['centre'];
export type Calendar = ReturnType<typeof calendarOf>;

/** The week around `date`: its working days, and who is employed and away on them. */
export function calendarOf(centre: Centre, date: string) {
  const { workingDays, holidays, absenceOccurrences } = centre;
  // A range runs through weekends unmeant, whereas a day off that is named was entered on purpose.
  const isNamed = (day: string) =>
    absenceOccurrences.some(
      ({ date, absence }) =>
        date === day && (absence.startsOn === day || absence.weekdays.length > 0),
    );
  const dates = weekOf(date).filter((day) => workingDays.includes(weekdayOf(day)) || isNamed(day));
  const workers = centre.workers.filter(({ joinedOn, leftOn }) =>
    dates.some((day) => (joinedOn ?? day) <= day && day <= (leftOn ?? day)),
  );
  const absencesOf = (workerId: string, day: string) =>
    absenceOccurrences
      .filter(({ date, absence }) => date === day && absence.workerId === workerId)
      .map(({ absence }) => absence);
  const days = dates.map((day) => ({
    date: day,
    isHoliday: holidays.includes(day),
    away: workers.filter(({ id }) => absencesOf(id, day).length > 0),
  }));
  return { days, workers, absencesOf };
}
