'use client';

import { Download, Eraser, Pencil, UserX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { useState } from 'react';
import { type PersonDetailsFragment, PersonDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Avatar, Button, Card, EmptyState, LinkButton, PageHeader } from '../kit/index.ts';
import { WorkerRulesCard } from '../rules/index.ts';
import { useCentre } from '../shell/index.ts';
import { AbilitiesCard } from './abilities-card.tsx';
import { EmploymentBadge } from './employment.tsx';
import { EraseDialog } from './erase-dialog.tsx';
import { HistoryCard } from './history-card.tsx';
import { PersonDialog } from './person-dialog.tsx';
import { ProgressCard } from './progress-card.tsx';

export function PersonScreen() {
  const centre = useCentre();
  const { workerId } = useParams<{ workerId: string }>();
  const variables = { centreId: centre.id, workerId, withNotes: centre.can('NOTE_READ') };
  const query = useLiveQuery(PersonDocument, variables, ['WORKERS', 'LINES', 'TIMES', 'RULES']);
  return (
    <Loaded query={query}>
      {({ centre: { worker, lines } }) =>
        worker ? (
          <>
            <PersonHeader person={worker} />
            <div className="grid items-start gap-5 xl:grid-cols-2">
              <div className="min-w-0 space-y-5">
                <WorkerRulesCard workerId={worker.id} rules={worker.rules} />
                <AbilitiesCard person={worker} abilities={worker.taskTimes} lines={lines} />
              </div>
              <div className="min-w-0 space-y-5">
                <ProgressCard abilities={worker.taskTimes} lines={lines} />
                <HistoryCard workerId={worker.id} />
                {centre.can('WORKER_ERASE') && <DataCard person={worker} />}
              </div>
            </div>
          </>
        ) : (
          <Missing />
        )
      }
    </Loaded>
  );
}

function PersonHeader({ person }: { person: PersonDetailsFragment }) {
  const t = useTranslations('people');
  const centre = useCentre();
  const format = useFormats();
  const [isEditing, setIsEditing] = useState(false);
  const { name, pictureUrl, homeLine, joinedOn } = person;
  const hasJoined = joinedOn !== null && joinedOn <= centre.today;
  return (
    <>
      <PageHeader
        title={name}
        back={{ href: centre.path('people'), label: t('title') }}
        leading={<Avatar name={name} pictureUrl={pictureUrl} size="large" />}
        description={
          <span className="flex flex-wrap items-center gap-x-3 gap-y-1">
            {homeLine?.name ?? t('form.noLine')}
            {hasJoined && ` · ${t('employment.since', { date: format.date(joinedOn) })}`}
            <EmploymentBadge person={person} />
          </span>
        }
        actions={
          centre.can('WORKER_WRITE') && (
            <Button icon={Pencil} onPress={() => setIsEditing(true)}>
              {t('edit')}
            </Button>
          )
        }
      />
      {isEditing && <PersonDialog person={person} onClose={() => setIsEditing(false)} />}
    </>
  );
}

function DataCard({ person }: { person: PersonDetailsFragment }) {
  const t = useTranslations('people.data');
  const [isErasing, setIsErasing] = useState(false);
  const href = `/files/centres/${useCentre().id}/workers/${person.id}/export`;
  return (
    <Card title={t('title')} description={t('description')}>
      <div className="flex flex-wrap gap-2">
        <LinkButton download href={href} icon={Download}>
          {t('export')}
        </LinkButton>
        <Button icon={Eraser} className="text-danger!" onPress={() => setIsErasing(true)}>
          {t('erase')}
        </Button>
      </div>
      {isErasing && <EraseDialog person={person} onClose={() => setIsErasing(false)} />}
    </Card>
  );
}

function Missing() {
  const t = useTranslations('people');
  const back = { href: useCentre().path('people'), label: t('title') };
  return (
    <>
      <PageHeader title={t('missing.title')} back={back} />
      <EmptyState icon={UserX} title={t('missing.text')} />
    </>
  );
}
