'use client';

import { useTranslations } from 'next-intl';
import { useParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { CentreProvider } from './centre.tsx';
import { NotFound } from './dead-ends.tsx';
import { Logo } from './logo.tsx';
import { AccountMenu, CentreSwitcher } from './menus.tsx';
import { Navigation } from './navigation.tsx';
import { OfflineNotice } from './offline-notice.tsx';
import { useViewer } from './signed-in.tsx';

/** The frame around a centre's screens. On paper, only the screen itself remains. */
export function CentreShell({ children }: { children: ReactNode }) {
  const t = useTranslations('shell');
  const { centreId } = useParams<{ centreId: string }>();
  const membership = useViewer().memberships.find(({ centre }) => centre.id === centreId);
  if (!membership) return <NotFound />;
  const page = 'mx-auto w-full max-w-360 px-4 md:px-7 xl:px-10';
  return (
    <CentreProvider key={centreId} membership={membership}>
      <a
        href="#main"
        className="fixed top-2 left-2 z-50 rounded-control bg-surface px-4 py-3 font-semibold shadow-overlay not-focus:sr-only"
      >
        {t('skip')}
      </a>
      <div className="min-h-dvh md:flex print:block">
        <aside className="top-0 shrink-0 flex-col overflow-y-auto bg-brand-strong text-canvas [--focus-colour:var(--color-accent)] md:sticky md:flex md:h-dvh md:w-23 md:p-2 xl:w-56 xl:p-3 print:hidden">
          <Logo
            className="mt-3 mb-6 justify-center max-md:hidden xl:mt-1.5 xl:justify-start xl:px-2.5"
            nameClassName="max-xl:sr-only"
          />
          <Navigation />
        </aside>
        <div className="min-w-0 flex-1">
          <OfflineNotice />
          <header className="border-b print:hidden">
            <div className={page}>
              <div className="-mx-2 flex items-center justify-between gap-3 py-1.5">
                <CentreSwitcher />
                <AccountMenu />
              </div>
            </div>
          </header>
          <main
            id="main"
            tabIndex={-1}
            className={`${page} pt-5 pb-28 outline-none md:pt-7 md:pb-12 print:max-w-none print:p-0`}
          >
            {children}
          </main>
        </div>
      </div>
    </CentreProvider>
  );
}
