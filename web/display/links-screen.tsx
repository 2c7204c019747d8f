'use client';

import { Monitor, Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  DisplayLinkRevokeDocument,
  DisplayLinksDocument,
  type DisplayLinksQuery,
} from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import {
  Button,
  ConfirmDialog,
  EmptyState,
  PageHeader,
  Table,
  toast,
  type Column,
} from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { NewLinkDialog } from './new-link-dialog.tsx';

type Link = DisplayLinksQuery['centre']['displayLinks'][number];

export function LinksScreen() {
  const t = useTranslations('display.links');
  const centre = useCentre();
  const query = useLiveQuery(DisplayLinksDocument, { centreId: centre.id }, ['CENTRE', 'LINES']);
  const [isAdding, setIsAdding] = useState(false);
  const canManage = centre.can('PLAN_WRITE');
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        back={{ href: centre.path(''), label: t('back') }}
        actions={
          canManage && (
            <Button variant="primary" icon={Plus} onPress={() => setIsAdding(true)}>
              {t('add')}
            </Button>
          )
        }
      />
      <Loaded query={query}>
        {({ centre: { displayLinks, lines } }) => (
          <>
            {displayLinks.length > 0 ? (
              <LinkTable links={displayLinks} canManage={canManage} />
            ) : (
              <EmptyState icon={Monitor} title={t('empty.title')}>
                {t(canManage ? 'empty.hint' : 'empty.ask')}
              </EmptyState>
            )}
            {isAdding && <NewLinkDialog lines={lines} onClose={() => setIsAdding(false)} />}
          </>
        )}
      </Loaded>
    </>
  );
}

function LinkTable({ links, canManage }: { links: readonly Link[]; canManage: boolean }) {
  const t = useTranslations('display.links');
  const formats = useFormats();
  const centreId = useCentre().id;
  const revoke = useAction(DisplayLinkRevokeDocument);
  const [chosen, setChosen] = useState<Link | null>(null);

  async function confirm({ id, name }: Link) {
    if (await revoke.run({ input: { centreId, displayLinkId: id } })) toast(t('revoked', { name }));
  }

  const facts: Column<Link>[] = [
    { header: t('name'), cell: ({ name }) => name },
    { header: t('shows'), cell: ({ line }) => line?.name ?? t('allLines') },
    {
      header: t('made'),
      cell: ({ createdAt }) => formats.dateTime(createdAt),
      className: 'max-sm:hidden',
    },
  ];
  const actions: Column<Link> = {
    header: t('revoke'),
    isHeaderHidden: true,
    className: 'text-right',
    cell: (link) => <Button onPress={() => setChosen(link)}>{t('revoke')}</Button>,
  };
  return (
    <>
      <Table
        label={t('title')}
        columns={canManage ? [...facts, actions] : facts}
        rows={links}
        rowKey={({ id }) => id}
      />
      {chosen && (
        <ConfirmDialog
          title={t('revokeTitle', { name: chosen.name })}
          confirmLabel={t('revoke')}
          onConfirm={() => confirm(chosen)}
          onClose={() => setChosen(null)}
        >
          <p>{t('revokeHint')}</p>
        </ConfirmDialog>
      )}
    </>
  );
}
