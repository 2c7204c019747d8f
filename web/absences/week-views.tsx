import clsx from 'clsx';
import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from 'react-aria-components';
import { useFormats } from '../i18n/use-formats.ts';
import { Avatar, Card, IconButton } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { AbsenceChip } from './absence-chip.tsx';
import type { AbsenceTarget } from './absence-dialog.tsx';
import type { Calendar } from './calendar.ts';

interface WeekProps {
  calendar: Calendar;
  /** Those of the calendar's workers who are to be shown. */
  workers: Calendar['workers'];
  onOpen: (target: AbsenceTarget) => void;
}

function useDaySummary() {
  const t = useTranslations('absences');
  const { today } = useCentre();
  return ({ date, isHoliday, away }: Calendar['days'][number]) => {
    const summary = isHoliday ? t('holiday') : t('awayCount', { count: away.length });
    return date === today ? t('today', { summary }) : summary;
  };
}

/** A row for each person and a column for each day. */
export function WeekTable({ calendar, workers, onOpen }: WeekProps) {
  const t = useTranslations('absences');
  const formats = useFormats();
  const { today } = useCentre();
  const summaryOf = useDaySummary();
  return (
    <div className="overflow-clip rounded-card border bg-surface max-md:hidden">
      <table className="w-full table-fixed border-separate border-spacing-0">
        <caption className="sr-only">{t('calendar')}</caption>
        <thead className="sticky top-0 z-10 bg-surface text-left">
          <tr>
            <th scope="col" className="w-[28%] border-b px-4 text-sm text-muted lg:w-1/5">
              {t('person')}
            </th>
            {calendar.days.map((day) => (
              <th
                key={day.date}
                scope="col"
                className={clsx(
                  'border-b border-l p-2.5 align-top',
                  day.date === today && 'bg-brand-soft',
                )}
              >
                <div className="first-letter:uppercase">
                  {formats.date(day.date, { weekday: 'short', day: 'numeric' })}
                </div>
                <div className="text-sm font-normal text-muted">{summaryOf(day)}</div>
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="[&>:not(:first-child)>*]:border-t">
          {workers.map((worker) => (
            <tr key={worker.id}>
              <th scope="row" className="px-3 py-1.5 text-left">
                <Person worker={worker} />
              </th>
              {calendar.days.map(({ date, isHoliday }) => (
                <td key={date} className={clsx('border-l p-1', isHoliday && 'bg-canvas')}>
                  <DayCell {...{ calendar, worker, date, onOpen }} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** On a phone, a list for each day of those who are away. */
export function WeekList({ calendar, workers, onOpen }: WeekProps) {
  const t = useTranslations('absences');
  const formats = useFormats();
  const summaryOf = useDaySummary();
  return (
    <div className="space-y-3 md:hidden">
      {calendar.days.map((day) => {
        const { date } = day;
        const away = day.away.filter((worker) => workers.includes(worker));
        const label = t('addOn', { day: formats.date(date, 'long') });
        return (
          <Card
            key={date}
            title={<div className="first-letter:uppercase">{formats.date(date, 'long')}</div>}
            description={summaryOf(day)}
            actions={<IconButton icon={Plus} label={label} onPress={() => onOpen({ date })} />}
          >
            {away.map((worker) => (
              <div key={worker.id} className="mt-2 grid grid-cols-[1fr_11rem] items-center gap-2">
                <Person worker={worker} />
                <DayCell {...{ calendar, worker, date, onOpen }} />
              </div>
            ))}
          </Card>
        );
      })}
    </div>
  );
}

function Person({ worker }: { worker: Calendar['workers'][number] }) {
  return (
    <div className="flex min-w-0 items-center gap-2.5 leading-tight">
      <Avatar name={worker.name} pictureUrl={worker.pictureUrl} />
      <div className="min-w-0">
        <div className="font-semibold">{worker.name}</div>
        <div className="truncate text-sm font-normal text-muted">{worker.homeLine?.name}</div>
      </div>
    </div>
  );
}

type DayCellProps = Omit<WeekProps, 'workers'> & {
  worker: Calendar['workers'][number];
  date: string;
};

function DayCell({ calendar, worker: { id, name }, date, onOpen }: DayCellProps) {
  const t = useTranslations('absences');
  const formats = useFormats();
  const absences = calendar.absencesOf(id, date);
  return (
    <div className="grid gap-1">
      {absences.map((absence) => (
        <AbsenceChip key={absence.id} {...{ absence, date, name, onOpen }} />
      ))}
      {absences.length === 0 && (
        <Button
          aria-label={t('addFor', { name, day: formats.date(date, 'long') })}
          onPress={() => onOpen({ date, workerId: id })}
          className="grid min-h-11 cursor-pointer place-items-center rounded-control text-line hover:bg-brand-soft hover:text-brand focus-visible:text-brand"
        >
          <Plus aria-hidden className="size-4" />
        </Button>
      )}
    </div>
  );
}
