'use client';

import { Building2, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { HostedCentresCard } from '../hosting/hosted-centres-card.tsx';
import { useFormats } from '../i18n/use-formats.ts';
import { EmptyState, Link, PageHeader } from '../kit/index.ts';
import { useViewer } from '../shell/index.ts';
import { DemoCentreCard } from './demo-centre-card.tsx';

/** The viewer's centres. It is also the first screen of an account that has none. */
export function CentresScreen() {
  const t = useTranslations();
  const format = useFormats();
  const { memberships, isOperator } = useViewer();
  return (
    <>
      <PageHeader title={t('account.centres.title')} />
      <div className="space-y-5">
        {memberships.length > 0 && (
          <ul className="divide-y rounded-card border bg-surface shadow-card">
            {memberships.map(({ centre, roles }) => (
              <li key={centre.id}>
                <Link
                  href={`/centres/${centre.id}/today`}
                  className="group flex items-center gap-4 rounded-card p-4"
                >
                  <span className="grid size-11 shrink-0 place-items-center rounded-xl bg-brand-soft text-brand">
                    <Building2 aria-hidden />
                  </span>
                  <span className="min-w-0 flex-1">
                    <span className="block font-bold group-hover:underline">{centre.name}</span>
                    <span className="text-sm text-muted">
                      {format.list(roles.map((role) => t(`common.role.${role}`)))}
                    </span>
                  </span>
                  <ChevronRight aria-hidden className="shrink-0 text-muted" />
                </Link>
              </li>
            ))}
          </ul>
        )}
        {isOperator && <DemoCentreCard />}
        {isOperator && <HostedCentresCard />}
        {!isOperator && memberships.length === 0 && (
          <EmptyState icon={Building2} title={t('account.centres.none')}>
            {t('account.centres.askForInvitation')}
          </EmptyState>
        )}
      </div>
    </>
  );
}
