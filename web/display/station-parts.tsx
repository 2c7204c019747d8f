import clsx from 'clsx';
import { Star } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Avatar } from '../kit/avatar.tsx';
import type { FloorStation } from './floor.ts';

// The wall and the printed pages share these parts. They are sized in em, to grow with the type.

export function StationNumber({ number }: { number: number }) {
  const t = useTranslations('display');
  return (
    <span className="grid h-[1.5em] min-w-[1.3em] shrink-0 place-items-center rounded-[0.3em] bg-brand-strong px-[0.2em] text-[1.25em] font-bold text-white">
      <span className="sr-only">{t('station', { number })}</span>
      <span aria-hidden>{number}</span>
    </span>
  );
}

function NewMark({ children }: { children: string }) {
  return (
    <span className="inline-flex items-center gap-[0.2em] rounded-[0.7em] bg-accent px-[0.45em] align-[0.05em] text-[0.8em] font-bold">
      <Star aria-hidden className="size-[0.85em] shrink-0 fill-current" />
      {children}
    </span>
  );
}

export function StationWorkers({ workers }: Pick<FloorStation, 'workers'>) {
  const t = useTranslations('display');
  return (
    <div className="grid min-w-0 flex-1 gap-[0.25em]">
      {workers.map(({ id, name, pictureUrl, hasMoved }) => (
        <div key={id} className="flex min-w-0 items-center gap-[0.4em]">
          <Avatar name={name} pictureUrl={pictureUrl} className="size-[2.6em]! text-[1em]!" />
          <div className="min-w-0">
            <div className="text-[1.15em] leading-[1.1] font-bold">{name}</div>
            {hasMoved && <NewMark>{t('newSeat')}</NewMark>}
          </div>
        </div>
      ))}
      {workers.length > 1 && <p className="text-[0.85em] text-muted">{t('shared')}</p>}
    </div>
  );
}

interface StationTasksProps {
  station: FloorStation;
  /** With instructions, and pictures that are large enough to work from. */
  isDetailed?: boolean;
}

export function StationTasks({ station: { workers, tasks }, isDetailed }: StationTasksProps) {
  const t = useTranslations('display');
  return (
    <ol className={clsx('grid min-w-0', isDetailed ? 'gap-[0.3em]' : 'gap-[0.1em]')}>
      {tasks.map(({ id, name, pictureUrl, instruction }) => {
        const newTo = workers.filter(({ newTaskIds }) => newTaskIds.includes(id));
        const names = newTo.map((worker) => worker.name).join(', ');
        return (
          <li
            key={id}
            className={clsx(
              'flex min-w-0 break-inside-avoid items-center gap-[0.4em] rounded-[0.35em] px-[0.3em] py-[0.08em]',
              newTo.length > 0 && 'bg-warning-soft font-semibold',
            )}
          >
            {pictureUrl ? (
              <img
                src={pictureUrl}
                alt=""
                className={clsx(
                  'shrink-0 rounded-[0.3em] object-cover',
                  isDetailed ? 'size-[3.4em]' : 'size-[1.7em]',
                )}
              />
            ) : (
              <span className="mt-[0.42em] size-[0.36em] shrink-0 self-start rounded-full bg-brand" />
            )}
            <div className="min-w-0">
              <span>{name}</span>{' '}
              {newTo.length > 0 && (
                <NewMark>
                  {newTo.length < workers.length ? t('newFor', { names }) : t('new')}
                </NewMark>
              )}
              {isDetailed && instruction && (
                <p className="text-[0.8em] font-normal whitespace-pre-line text-muted">
                  {instruction}
                </p>
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}
