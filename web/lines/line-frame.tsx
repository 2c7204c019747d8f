'use client';

import { Archive, SearchX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { LineDetailDocument, LineRestoreDocument } from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import { Button, EmptyState, LinkButton, Notice, PageHeader, TabLinks } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { LineActions } from './line-actions.tsx';
import { LineFacts } from './line-facts.tsx';
import { type Line, LineContext } from './line.ts';

/** The header and tabs around a line's screens, which read the line with `useLine`. */
export function LineFrame({ children }: { children: ReactNode }) {
  const t = useTranslations('lines');
  const centre = useCentre();
  const { lineId } = useParams<{ lineId: string }>();
  const variables = { centreId: centre.id, lineId };
  const query = useLiveQuery(LineDetailDocument, variables, ['LINES', 'WORKERS']);
  const back = { href: centre.path('lines'), label: t('title') };
  const path = centre.path(`lines/${lineId}`);

  return (
    <Loaded query={query}>
      {({ centre: { line } }) =>
        line ? (
          <LineContext value={line}>
            <PageHeader
              title={line.name}
              description={<LineFacts line={line} />}
              back={back}
              actions={<LineActions line={line} />}
            />
            {line.archivedAt && <ArchivedNotice line={line} />}
            <TabLinks
              label={t('tabs.label')}
              links={[
                { href: path, label: t('tabs.tasks') },
                { href: `${path}/order`, label: t('tabs.order') },
                { href: `${path}/times`, label: t('tabs.times') },
                { href: `${path}/stopwatch`, label: t('tabs.stopwatch') },
              ]}
            />
            {children}
          </LineContext>
        ) : (
          <>
            <PageHeader title={t('title')} />
            <EmptyState
              icon={SearchX}
              title={t('notFound')}
              action={<LinkButton href={back.href}>{t('showAll')}</LinkButton>}
            />
          </>
        )
      }
    </Loaded>
  );
}

function ArchivedNotice({ line }: { line: Line }) {
  const t = useTranslations('lines.archive');
  const centre = useCentre();
  const restore = useAction(LineRestoreDocument);
  const input = { centreId: centre.id, lineId: line.id };
  const action = centre.can('LINE_WRITE') && (
    <Button isPending={restore.isPending} onPress={() => void restore.run({ input })}>
      {t('restore')}
    </Button>
  );
  return (
    <Notice tone="warning" icon={Archive} action={action} className="mb-4">
      {t('notice')}
    </Notice>
  );
}
