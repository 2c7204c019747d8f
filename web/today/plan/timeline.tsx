import { CircleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import * as Aria from 'react-aria-components';
import { useFormats } from '../../i18n/use-formats.ts';
import { type LineDay, minutesOf, needsAttention, type Period, standingOf } from '../day.ts';

interface TimelineProps {
  lineDay: LineDay;
  current: Period;
  /** Gets the time at which the chosen period starts. */
  onChange: (from: string) => void;
}

/** The shift, cut wherever somebody comes or goes. */
export function Timeline({ lineDay, current, onChange }: TimelineProps) {
  const t = useTranslations('today');
  const format = useFormats();
  return (
    <Aria.RadioGroup
      aria-label={t('timeline.label')}
      orientation="horizontal"
      value={current.from}
      onChange={onChange}
      className="flex flex-wrap gap-1"
    >
      {lineDay.periods.map((period) => {
        const { from, until, workerIds, isNow, expectedOutput } = period;
        const standing = standingOf(period);
        return (
          <Aria.RadioField key={from} value={from} style={{ flexGrow: minutesOf(period) }}>
            <Aria.RadioButton className="relative block h-full cursor-pointer rounded-lg border-t-4 border-brand-tint bg-canvas px-2 py-1.5 text-sm leading-snug hover:bg-brand-soft data-focus-visible:focus-ring data-selected:border-accent data-selected:bg-brand-strong data-selected:text-white">
              <span className="flex items-center gap-1.5 font-bold">
                {format.hours(from, until)}
                {isNow && (
                  <span className="rounded-full bg-accent px-1.5 text-xs text-ink">
                    {t('timeline.now')}
                  </span>
                )}
              </span>
              {needsAttention(standing) && !lineDay.isSearching ? (
                <span className="flex items-center gap-1 text-xs font-semibold">
                  <CircleAlert aria-hidden className="size-3.5" />
                  {t(`standing.${standing}`)}
                </span>
              ) : (
                <span className="block text-xs">
                  {t('timeline.people', { count: workerIds.length })}
                  {expectedOutput > 0 && (
                    <span className="max-sm:hidden">
                      {' '}
                      · {t('timeline.units', { units: expectedOutput })}
                    </span>
                  )}
                </span>
              )}
            </Aria.RadioButton>
          </Aria.RadioField>
        );
      })}
    </Aria.RadioGroup>
  );
}
