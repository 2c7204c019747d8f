'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Link } from '../kit/index.ts';
import { Logo } from './logo.tsx';
import { AccountMenu } from './menus.tsx';

/** The frame around a signed-in screen that belongs to no centre. */
export function PlainPage({ children }: { children: ReactNode }) {
  const t = useTranslations('shell');
  return (
    <>
      <header className="border-b">
        <div className="mx-auto flex max-w-4xl items-center justify-between gap-3 px-4 py-1.5">
          <Link href="/" aria-label={t('home')} className="flex rounded-md text-brand-strong">
            <Logo />
          </Link>
          <AccountMenu />
        </div>
      </header>
      <main className="mx-auto max-w-4xl px-4 py-7">{children}</main>
    </>
  );
}
