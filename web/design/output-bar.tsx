import { useTranslations } from 'next-intl';
import { useOutputWording } from '../plans/index.ts';

interface OutputBarProps {
  cycleTime: number;
  /** The cycle time that fills the bar. */
  fastest: number;
  isProved: boolean;
}

/** Units per hour, as a figure and a bar, for a column of a table. */
export function OutputBar({ cycleTime, fastest, isProved }: OutputBarProps) {
  const t = useTranslations('design.result');
  const units = useOutputWording()(cycleTime);
  const share = cycleTime > 0 ? Math.min(1, fastest / cycleTime) : 1;
  return (
    <span className="flex min-w-28 flex-wrap items-center gap-x-3">
      <span className="min-w-12 font-semibold tabular-nums">
        {isProved ? units : t('orMore', { units })}
      </span>
      <span aria-hidden className="h-4 min-w-16 flex-1 rounded bg-sunken">
        <span className="block h-full rounded bg-brand" style={{ width: `${100 * share}%` }} />
      </span>
    </span>
  );
}
