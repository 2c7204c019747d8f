'use client';

import { useTranslations } from 'next-intl';
import { ErrorState, LinkButton } from '../kit/index.ts';
import { Entrance } from './entrance.tsx';

export function NotFound() {
  const t = useTranslations('shell.notFound');
  return (
    <Entrance title={t('title')} description={t('description')}>
      <LinkButton variant="primary" href="/">
        {t('home')}
      </LinkButton>
    </Entrance>
  );
}

/** Stands in for a screen that threw. Reloading also mends a page left open across an update. */
export function Crashed() {
  return <ErrorState onRetry={() => location.reload()} />;
}
