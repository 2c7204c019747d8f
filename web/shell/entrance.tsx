import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { type ReactNode, useSyncExternalStore } from 'react';
import { LANGUAGE_NAMES, LANGUAGES } from '../i18n/locale.ts';
import { useLanguage } from '../i18n/use-language.ts';
import { PageHeader, Segmented } from '../kit/index.ts';
import { Logo } from './logo.tsx';

/** A balanced line: different shares of work that add up to the same height. */
const MOTIF = [[3, 2, 4], [5, 4], [2, 2, 3, 2], [9], [4, 3, 2], [3, 6]];

interface EntranceProps {
  title: string;
  description?: ReactNode;
  children: ReactNode;
}

/** The frame around a screen for somebody who may not be signed in. */
export function Entrance({ title, description, children }: EntranceProps) {
  const t = useTranslations('shell');
  const { language, setLanguage } = useLanguage();
  // Before its script runs, a form would lose what is typed, or send a password in the address.
  const isAlive = useSyncExternalStore(
    () => () => undefined,
    () => true,
    () => false,
  );
  return (
    <div className="flex min-h-dvh flex-col lg:flex-row">
      <header className="flex flex-col justify-between gap-10 bg-brand-strong px-5 py-4 text-canvas lg:w-[44%] lg:p-14">
        <Logo />
        <div className="max-w-lg max-lg:hidden">
          <p className="text-4xl leading-tight font-bold tracking-tight">{t('motto')}</p>
          <p className="mt-4 text-lg text-brand-tint">{t('purpose')}</p>
        </div>
        <div aria-hidden className="flex h-60 gap-3 border-t-4 border-accent pt-3 max-lg:hidden">
          {MOTIF.map((shares, station) => (
            <div key={station} className="flex flex-1 flex-col gap-1.5">
              {shares.map((share, task) => (
                <div
                  key={task}
                  style={{ flexGrow: share }}
                  className={clsx(
                    'rounded-lg',
                    (station + task) % 3 === 1 ? 'bg-brand-tint' : 'bg-brand',
                  )}
                />
              ))}
            </div>
          ))}
        </div>
      </header>
      <main className="flex flex-1 flex-col p-5">
        <Segmented
          label={t('language')}
          isLabelHidden
          className="self-end"
          options={LANGUAGES.map((value) => ({ value, label: LANGUAGE_NAMES[value] }))}
          value={language}
          onChange={setLanguage}
        />
        <div className="mx-auto w-full max-w-sm py-10 sm:my-auto">
          <PageHeader title={title} description={description} />
          {isAlive && children}
        </div>
      </main>
    </div>
  );
}
