import { Ban, Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Disclosure } from '../../kit/index.ts';
import { FLAG_ICONS } from '../time-value.tsx';
import { KIND_CLASSES } from './cell.tsx';

const FLAGS = ['OLD', 'SCATTERED', 'DRIFTING', 'CONTRADICTED'] as const;
const HELP = ['typing', 'keys', 'pasting', 'method', 'flags'] as const;

export function Legend() {
  const t = useTranslations('times');
  const entry = (label: string, classes: string, sample?: ReactNode) => (
    <li key={label} className="flex items-center gap-1.5">
      <span
        aria-hidden
        className={`grid h-6 min-w-8 place-items-center rounded-sm border px-1 ${classes}`}
      >
        {sample}
      </span>
      {label}
    </li>
  );
  return (
    <div className="text-sm">
      <ul aria-label={t('help.legend')} className="flex flex-wrap gap-x-4 gap-y-1.5 text-muted">
        {entry(t('kinds.NOT_MEASURED'), 'bg-surface')}
        {entry(t('kinds.CANNOT_DO'), KIND_CLASSES.CANNOT_DO, <Ban className="size-4" />)}
        {entry(t('kinds.ESTIMATED'), KIND_CLASSES.ESTIMATED, '~30')}
        {entry(t('overridden'), 'bg-surface', <Lock className="size-3.5" />)}
        {FLAGS.map((flag) => {
          const Icon = FLAG_ICONS[flag];
          return entry(
            t(`flags.${flag}`),
            'bg-warning-soft text-warning',
            <Icon className="size-4" />,
          );
        })}
      </ul>
      <Disclosure title={t('help.title')}>
        <ul className="max-w-3xl list-disc space-y-1.5 pl-5">
          {HELP.map((topic) => (
            <li key={topic}>{t(`help.${topic}`)}</li>
          ))}
        </ul>
      </Disclosure>
    </div>
  );
}
