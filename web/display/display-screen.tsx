'use client';

import { Link2Off } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import { EmptyState, Loading, usePageTitle, useWakeLock } from '../kit/index.ts';
import { useIsOffline } from '../shell/index.ts';
import { CentreLanguage } from './centre-language.tsx';
import { useDisplay } from './use-display.ts';
import { Wall } from './wall.tsx';

export function DisplayScreen() {
  const t = useTranslations('display');
  const { display, now } = useDisplay(useParams<{ token: string }>().token);
  const isOffline = useIsOffline();
  usePageTitle(display?.centreName ?? t('title'));
  useWakeLock();

  if (display) {
    return (
      <CentreLanguage language={display.language}>
        <Wall display={display} now={now} />
      </CentreLanguage>
    );
  }
  return (
    <main className="grid min-h-dvh place-items-center p-4">
      <h1 className="sr-only">{t('title')}</h1>
      {display === null ? (
        <EmptyState icon={Link2Off} title={t('revoked.title')}>
          {t('revoked.hint')}
        </EmptyState>
      ) : (
        <Loading label={isOffline ? t('offline') : undefined} />
      )}
    </main>
  );
}
