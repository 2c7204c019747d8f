'use client';

import { Monitor } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { LinkButton, PageHeader, TabLinks } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';

const TABS = [
  { name: 'general', screen: 'settings', needs: 'CENTRE_READ' },
  { name: 'holidays', screen: 'settings/holidays', needs: 'CENTRE_READ' },
  { name: 'staff', screen: 'settings/staff', needs: 'CENTRE_MANAGE' },
  { name: 'audit', screen: 'settings/audit', needs: 'AUDIT_READ' },
  { name: 'data', screen: 'settings/data', needs: 'CENTRE_MANAGE' },
] as const;

export function SettingsLayout({ children }: { children: ReactNode }) {
  const t = useTranslations('settings');
  const centre = useCentre();
  const links = TABS.filter(({ needs }) => centre.can(needs)).map(({ name, screen }) => ({
    href: centre.path(screen),
    label: t(`tabs.${name}`),
  }));
  return (
    <>
      <PageHeader
        title={t('title')}
        description={centre.can('CENTRE_MANAGE') ? undefined : t('readOnly')}
        actions={
          <LinkButton href={centre.path('displays')} icon={Monitor}>
            {t('displays')}
          </LinkButton>
        }
      />
      <TabLinks label={t('title')} links={links} />
      {children}
    </>
  );
}
