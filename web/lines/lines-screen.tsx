'use client';

import { FileUp, Plus, Workflow } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { LineListDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { Button, Disclosure, EmptyState, LinkButton, PageHeader } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { LineCards } from './line-cards.tsx';
import { NewLineDialog } from './settings-dialogs.tsx';

export function LinesScreen() {
  const t = useTranslations('lines');
  const centre = useCentre();
  const query = useLiveQuery(LineListDocument, { centreId: centre.id }, [
    'LINES',
    'WORKERS',
    'TIMES',
  ]);
  const [isCreating, setIsCreating] = useState(false);
  const lines = query.data?.centre.lines ?? [];
  const active = lines.filter(({ archivedAt }) => !archivedAt);
  const archived = lines.filter(({ archivedAt }) => archivedAt);

  const actions = centre.can('LINE_WRITE') && (
    <>
      <LinkButton icon={FileUp} href={centre.path('lines/import')}>
        {t('list.import')}
      </LinkButton>
      <Button variant="primary" icon={Plus} onPress={() => setIsCreating(true)}>
        {t('list.create')}
      </Button>
    </>
  );

  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('list.description')}
        actions={active.length > 0 && actions}
      />
      <Loaded query={query}>
        {() => (
          <div className="space-y-4">
            {active.length > 0 ? (
              <LineCards lines={active} />
            ) : (
              <EmptyState icon={Workflow} title={t('list.empty')} action={actions}>
                {t(actions ? 'list.emptyHint' : 'list.askEngineer')}
              </EmptyState>
            )}
            {archived.length > 0 && (
              <Disclosure title={t('list.archived', { count: archived.length })}>
                <LineCards lines={archived} />
              </Disclosure>
            )}
          </div>
        )}
      </Loaded>
      {isCreating && <NewLineDialog onClose={() => setIsCreating(false)} />}
    </>
  );
}
