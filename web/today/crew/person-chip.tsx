import clsx from 'clsx';
import { UserRoundX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { startTransition, useActionState, useOptimistic } from 'react';
import { AttendanceSetDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { Avatar } from '../../kit/index.ts';
import { useDay } from '../day-context.tsx';
import type { Person } from '../day.ts';
import { useHours } from '../use-hours.ts';
import { PersonMenu } from './person-menu.tsx';

interface Listing {
  /** The line under which they are listed, if any. */
  lineId: string | null;
  onTap?: () => void;
}

export function Crew({ people, ...listing }: Listing & { people: readonly Person[] }) {
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(9.25rem,1fr))] gap-1">
      {people.map((person) => (
        <PersonChip key={person.worker.id} person={person} {...listing} />
      ))}
    </ul>
  );
}

/** One tap marks a person away, and another brings them back. */
function PersonChip({ person, lineId, onTap }: Listing & { person: Person }) {
  const t = useTranslations('today.person');
  const withHours = useHours();
  const { input, isOver, lineName } = useDay();
  const { id: workerId, name, pictureUrl, homeLine } = person.worker;
  const attendance = useAction(AttendanceSetDocument, { feature: 'today' });
  const [isAway, showAway] = useOptimistic(person.isAway);
  // React queues these, so that quick taps reach the server in their order.
  const [, send] = useActionState(async (_: null, away: boolean) => {
    await attendance.run({ input: { ...input, workerId, away } });
    return null;
  }, null);

  function tap() {
    startTransition(() => {
      showAway(!isAway);
      send(!isAway);
    });
    onTap?.();
  }

  const notes = person.stays.flatMap((stay) => {
    if (person.isAway || stay.kind === 'HOME' || stay.kind === 'NO_LINE') return [];
    if (stay.kind !== 'LENT') return withHours(t(stay.kind), stay);
    if (stay.lineId !== lineId)
      return withHours(t('lentTo', { line: lineName(stay.lineId) }), stay);
    return withHours(homeLine ? t('lentBy', { line: lineName(homeLine.id) }) : t('borrowed'), stay);
  });

  return (
    <li className={clsx('flex min-w-0 rounded-xl', isAway ? 'bg-warning-soft' : 'bg-canvas')}>
      <button
        type="button"
        aria-pressed={isAway}
        disabled={isOver}
        onClick={tap}
        className="flex min-h-14 xl:min-h-11 min-w-0 flex-1 items-center gap-2 rounded-xl py-1 pl-2 text-left text-sm leading-tight enabled:cursor-pointer enabled:hover:bg-ink/5"
      >
        {isAway ? (
          <span className="grid size-7 shrink-0 place-items-center rounded-full bg-warning text-white">
            <UserRoundX aria-hidden className="size-4" />
          </span>
        ) : (
          <Avatar name={name} pictureUrl={pictureUrl} size="small" />
        )}
        <span className="min-w-0">
          <span className="sr-only">{t('markAway')} </span>
          <span className={clsx('font-semibold', isAway && 'text-muted line-through')}>{name}</span>
          {(isAway ? [t('AWAY')] : notes).map((note) => (
            <span key={note} className="block text-xs font-semibold text-warning">
              {note}
            </span>
          ))}
        </span>
      </button>
      {!isOver && <PersonMenu person={person} />}
    </li>
  );
}
