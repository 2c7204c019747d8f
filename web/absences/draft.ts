import type { AbsenceFactsFragment } from '../generated/graphql.ts';
import { weekdayOf } from '../i18n/dates.ts';

export const hoursKinds = ['wholeDay', 'late', 'early', 'part'] as const;
export const daysKinds = ['once', 'range', 'weekly'] as const;

type Hours = Pick<AbsenceFactsFragment, 'from' | 'until'>;
type Days = Pick<AbsenceFactsFragment, 'startsOn' | 'endsOn' | 'weekdays'>;
export type Schedule = Omit<AbsenceFactsFragment, 'id' | 'version' | 'workerId'>;

/** What the form holds. It keeps what was typed into fields that the chosen kinds now hide. */
export interface Draft extends Omit<Schedule, 'startsOn'> {
  hours: (typeof hoursKinds)[number];
  days: (typeof daysKinds)[number];
  startsOn: string | null;
}

export function hoursKindOf({ from, until }: Hours): Draft['hours'] {
  if (from === null) return until === null ? 'wholeDay' : 'late';
  return until === null ? 'early' : 'part';
}

export function daysKindOf({ startsOn, endsOn, weekdays }: Days): Draft['days'] {
  if (weekdays.length > 0) return 'weekly';
  return endsOn === startsOn ? 'once' : 'range';
}

export function onOneDay(date: string, hours: Hours = { from: null, until: null }): Schedule {
  const { from, until } = hours;
  return {
    startsOn: date,
    endsOn: date,
    from,
    until,
    weekdays: [],
    everyWeeks: 1,
    skippedDates: [],
  };
}

export function draftOf(schedule: Schedule): Draft {
  const days = daysKindOf(schedule);
  // The API knows 24:00 as the end of the day, which a time field cannot show.
  const hours = { from: schedule.from, until: schedule.until === '24:00' ? null : schedule.until };
  const endsOn = days === 'once' ? null : schedule.endsOn;
  return { ...schedule, ...hours, endsOn, days, hours: hoursKindOf(hours) };
}

/** Until weekdays are ticked, a weekly absence follows the weekday of its first day. */
export function weekdaysOf({ weekdays, startsOn }: Draft): readonly number[] {
  return weekdays.length > 0 || startsOn === null ? weekdays : [weekdayOf(startsOn)];
}

export const leavesDuringDay = ({ hours }: Draft) => hours === 'early' || hours === 'part';
export const arrivesDuringDay = ({ hours }: Draft) => hours === 'late' || hours === 'part';

export function scheduleOf(draft: Draft, startsOn: string): Schedule {
  return {
    startsOn,
    endsOn: draft.days === 'once' ? startsOn : draft.endsOn,
    from: leavesDuringDay(draft) ? draft.from : null,
    until: arrivesDuringDay(draft) ? draft.until : null,
    weekdays: draft.days === 'weekly' ? [...weekdaysOf(draft)] : [],
    everyWeeks: draft.everyWeeks,
    skippedDates: draft.days === 'once' ? [] : draft.skippedDates,
  };
}
