'use client';

import { ChevronLeft, ChevronRight, Plus, Search, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useFilter } from 'react-aria-components';
import { AbsenceWeekDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { addDays, mondayOf } from '../i18n/dates.ts';
import { useFormats } from '../i18n/use-formats.ts';
import {
  Button,
  EmptyState,
  IconButton,
  LinkButton,
  PageHeader,
  SearchField,
  Switch,
} from '../kit/index.ts';
import { useCentre, useDayAddress } from '../shell/index.ts';
import { AbsenceDialog, type AbsenceTarget } from './absence-dialog.tsx';
import { calendarOf, type Calendar } from './calendar.ts';
import { WeekList, WeekTable } from './week-views.tsx';

export function AbsencesScreen() {
  const t = useTranslations('absences');
  const formats = useFormats();
  const { id: centreId, today } = useCentre();
  const { date, setDate } = useDayAddress();
  const first = mondayOf(date);
  const [search, setSearch] = useState('');
  const [isOnlyAway, setIsOnlyAway] = useState(false);
  const [opened, setOpened] = useState<AbsenceTarget | null>(null);
  const last = addDays(first, 6);
  const query = useLiveQuery(AbsenceWeekDocument, { centreId, first, last }, [
    'ABSENCES',
    'WORKERS',
    'LINES',
    'CENTRE',
  ]);
  const isThisWeek = first === mondayOf(today);
  const add = () => setOpened({ date: isThisWeek ? today : first });

  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          <Button variant="primary" icon={Plus} onPress={add}>
            {t('add')}
          </Button>
        }
      />
      <div className="mb-4 flex flex-wrap items-center gap-2">
        <IconButton
          variant="secondary"
          icon={ChevronLeft}
          label={t('previousWeek')}
          onPress={() => setDate(addDays(date, -7))}
        />
        <IconButton
          variant="secondary"
          icon={ChevronRight}
          label={t('nextWeek')}
          onPress={() => setDate(addDays(date, 7))}
        />
        <h2 aria-live="polite" className="px-2 text-lg font-bold">
          {formats.date(first, { day: 'numeric', month: 'short' })} – {formats.date(last)}
        </h2>
        {!isThisWeek && (
          <Button variant="quiet" onPress={() => setDate(today)}>
            {t('thisWeek')}
          </Button>
        )}
        <div className="mr-2 ml-auto max-md:hidden">
          <Switch isSelected={isOnlyAway} onChange={setIsOnlyAway}>
            {t('onlyAway')}
          </Switch>
        </div>
        <div className="w-full lg:w-64">
          <SearchField label={t('search')} value={search} onChange={setSearch} />
        </div>
      </div>
      <Loaded query={query}>
        {({ centre }) => (
          <Week
            calendar={calendarOf(centre, first)}
            {...{ search, isOnlyAway }}
            onOpen={setOpened}
          />
        )}
      </Loaded>
      {opened && <AbsenceDialog {...opened} onClose={() => setOpened(null)} onAdded={setDate} />}
    </>
  );
}

interface WeekProps {
  calendar: Calendar;
  search: string;
  isOnlyAway: boolean;
  onOpen: (target: AbsenceTarget) => void;
}

function Week({ calendar, search, isOnlyAway, onOpen }: WeekProps) {
  const t = useTranslations('absences');
  const centre = useCentre();
  const filter = useFilter({ sensitivity: 'base' });
  const workers = calendar.workers.filter(({ name, homeLine }) =>
    [name, homeLine?.name ?? ''].some((text) => filter.contains(text, search.trim())),
  );
  if (calendar.workers.length === 0) {
    const action = <LinkButton href={centre.path('people')}>{t('empty.action')}</LinkButton>;
    return (
      <EmptyState icon={Users} title={t('empty.title')} action={action}>
        {t('empty.hint')}
      </EmptyState>
    );
  }
  if (workers.length === 0) {
    return (
      <EmptyState icon={Search} title={t('noMatch.title', { search })}>
        {t('noMatch.hint')}
      </EmptyState>
    );
  }
  const away = workers.filter((worker) => calendar.days.some((day) => day.away.includes(worker)));
  return (
    <>
      <WeekTable calendar={calendar} workers={isOnlyAway ? away : workers} onOpen={onOpen} />
      <WeekList {...{ calendar, workers, onOpen }} />
    </>
  );
}
