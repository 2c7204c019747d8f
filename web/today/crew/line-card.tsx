import clsx from 'clsx';
import { ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useDay } from '../day-context.tsx';
import { crewOf, type LineDay, standingOfLine } from '../day.ts';
import { StandingBadge } from '../standing-badge.tsx';
import { OutputMeter } from './output-meter.tsx';
import { Crew } from './person-chip.tsx';

/** On a tablet, a larger crew than this takes the full width. */
const CREW_OF_HALF_A_ROW = 10;

interface LineCardProps {
  lineDay: LineDay;
  isCurrent: boolean;
  onOpen: () => void;
  /** Somebody was marked away or present. */
  onTap: () => void;
}

export function LineCard({ lineDay, isCurrent, onOpen, onTap }: LineCardProps) {
  const t = useTranslations('today');
  const { workers, lines, isOver } = useDay();
  const { line, expectedOutput } = lineDay;
  const crew = crewOf(workers, line.id);
  const standing = standingOfLine(lineDay, isOver);
  return (
    <div
      role="group"
      aria-label={line.name}
      className={clsx(
        'min-w-0 rounded-card border bg-surface p-2.5 shadow-card',
        (lines.length === 1 || crew.length > CREW_OF_HALF_A_ROW) && 'col-span-full',
        isCurrent && 'border-brand ring-1 ring-brand',
      )}
    >
      <div className="relative mb-1.5 space-y-1 rounded-xl px-1.5 pt-0.5 pb-1 hover:bg-canvas">
        <div className="flex items-center justify-between gap-2">
          <h2 className="min-w-0 text-lg leading-tight font-bold">
            <button
              type="button"
              aria-current={isCurrent}
              aria-label={t('seePlan', { line: line.name })}
              onClick={onOpen}
              className="min-h-7 max-w-full cursor-pointer rounded-md text-left after:absolute after:inset-0"
            >
              {line.name}
              <ChevronRight aria-hidden className="ml-0.5 inline size-4 text-muted" />
            </button>
          </h2>
          <span className="flex shrink-0">
            <StandingBadge standing={standing} />
          </span>
        </div>
        <OutputMeter
          units={expectedOutput > 0 || standing === 'NO_PLAN' ? expectedOutput : null}
          target={line.dailyTarget}
        />
      </div>
      {crew.length > 0 ? (
        <Crew people={crew} lineId={line.id} onTap={onTap} />
      ) : (
        <p className="px-1.5 text-sm text-muted">{t('noCrew')}</p>
      )}
    </div>
  );
}
