import { createContext, type ReactNode, use } from 'react';
import type { TodayQuery } from '../generated/graphql.ts';
import { clockAt } from '../i18n/dates.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { namesOf } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';
import type { Stretch } from './day.ts';

type Read = TodayQuery['centre'];

const DayContext = createContext<ReturnType<typeof useDayFrom> | null>(null);

function useDayFrom({ day, workers, shiftStart, shiftEnd }: Read) {
  const centre = useCentre();
  const format = useFormats();
  const shift = { from: shiftStart, until: shiftEnd };
  return {
    ...day,
    workers: day.workers.toSorted((a, b) => format.compare(a.worker.name, b.worker.name)),
    shift,
    /** What every change of the day starts with. */
    input: { centreId: centre.id, date: day.date },
    canPlan: centre.can('PLAN_WRITE') && !day.isOver,
    names: namesOf(
      workers,
      day.lines.flatMap(({ line }) => line.tasks),
    ),
    lineName: (id: string | null) => day.lines.find(({ line }) => line.id === id)?.line.name ?? '—',
    isWholeShift: ({ from, until }: Stretch) => from === shift.from && until === shift.until,
    /** What the centre's clock shows, if this day's shift is under way. */
    timeInShift(): string | null {
      const { date, time } = clockAt(Date.now(), centre.timeZone);
      return day.date === date && shift.from < time && time < shift.until ? time : null;
    },
  };
}

export function DayProvider({ read, children }: { read: Read; children: ReactNode }) {
  return <DayContext value={useDayFrom(read)}>{children}</DayContext>;
}

/** The day on show, with what its parts need to word and to change it. */
export function useDay() {
  const day = use(DayContext);
  if (!day) throw new Error('useDay needs a DayProvider above it.');
  return day;
}
