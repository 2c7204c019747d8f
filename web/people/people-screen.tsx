'use client';

import { Plus, Users } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useFilter } from 'react-aria-components';
import {
  PeopleDocument,
  type PeopleQuery,
  type PersonDetailsFragment,
} from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import {
  Avatar,
  Badge,
  Button,
  Card,
  EmptyState,
  Link,
  LinkButton,
  PageHeader,
  SearchField,
  Segmented,
} from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { EmploymentBadge, hasLeft } from './employment.tsx';
import { PersonDialog } from './person-dialog.tsx';

export function PeopleScreen() {
  const t = useTranslations('people');
  const centre = useCentre();
  const query = useLiveQuery(PeopleDocument, { centreId: centre.id }, [
    'WORKERS',
    'LINES',
    'TIMES',
  ]);
  const [isAdding, setIsAdding] = useState(false);
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          centre.can('WORKER_WRITE') && (
            <Button variant="primary" icon={Plus} onPress={() => setIsAdding(true)}>
              {t('form.addTitle')}
            </Button>
          )
        }
      />
      <Loaded query={query}>
        {(data) => (data.centre.workers.length > 0 ? <Crews {...data.centre} /> : <Nobody />)}
      </Loaded>
      {isAdding && <PersonDialog onClose={() => setIsAdding(false)} />}
    </>
  );
}

function Nobody() {
  const t = useTranslations('people.empty');
  const centre = useCentre();
  const action = centre.can('LINE_WRITE') && (
    <LinkButton href={centre.path('lines/import')}>{t('import')}</LinkButton>
  );
  return (
    <EmptyState icon={Users} title={t('title')} action={action}>
      {t('text')}
    </EmptyState>
  );
}

function Crews({ workers, lines }: PeopleQuery['centre']) {
  const t = useTranslations('people');
  const format = useFormats();
  const { today } = useCentre();
  const filter = useFilter({ sensitivity: 'base' });
  const [search, setSearch] = useState('');
  const [view, setView] = useState<'current' | 'left'>('current');

  const newcomerIds = new Set(lines.flatMap(({ newcomers }) => newcomers.map(({ id }) => id)));
  const found = workers
    .filter(({ name }) => filter.contains(name, search.trim()))
    .sort((a, b) => format.compare(a.name, b.name));
  const left = found.filter((person) => hasLeft(person, today));
  const views = { current: found.filter((person) => !left.includes(person)), left };
  const lineNames = new Set(views[view].flatMap(({ homeLine }) => homeLine?.name ?? []));

  return (
    <div className="space-y-5">
      <div className="flex flex-wrap items-center gap-3">
        <SearchField
          label={t('search')}
          value={search}
          onChange={setSearch}
          className="w-full sm:w-72"
        />
        <Segmented
          label={t('view.label')}
          isLabelHidden
          value={view}
          onChange={setView}
          options={(['current', 'left'] as const).map((value) => ({
            value,
            label: t(`view.${value}`, { count: views[value].length }),
          }))}
        />
      </div>
      {views[view].length === 0 && (
        <EmptyState icon={Users} title={t(search ? 'noMatch' : `none.${view}`)} />
      )}
      {[...[...lineNames].sort(format.compare), undefined].map((lineName) => {
        const crew = views[view].filter(({ homeLine }) => homeLine?.name === lineName);
        return (
          crew.length > 0 && (
            <Card
              key={lineName ?? ''}
              title={lineName ?? t('form.noLine')}
              description={t('count', { count: crew.length })}
            >
              <ul className="-m-2 grid gap-1 sm:grid-cols-2 xl:grid-cols-3">
                {crew.map((person) => (
                  <PersonLink
                    key={person.id}
                    person={person}
                    isNewcomer={newcomerIds.has(person.id)}
                  />
                ))}
              </ul>
            </Card>
          )
        );
      })}
    </div>
  );
}

function PersonLink({
  person,
  isNewcomer,
}: {
  person: PersonDetailsFragment;
  isNewcomer: boolean;
}) {
  const t = useTranslations('people');
  return (
    <li className="min-w-0">
      <Link
        href={useCentre().path(`people/${person.id}`)}
        className="flex h-full items-center gap-3 rounded-xl p-2 hover:bg-brand-soft"
      >
        <Avatar name={person.name} pictureUrl={person.pictureUrl} />
        <span className="flex min-w-0 flex-wrap items-center gap-x-2">
          <span className="min-w-0 font-semibold">{person.name}</span>
          <EmploymentBadge person={person} />
          {isNewcomer && <Badge tone="warning">{t('noTimes')}</Badge>}
        </span>
      </Link>
    </li>
  );
}
