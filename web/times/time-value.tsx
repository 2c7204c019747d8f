import { Activity, History, type LucideIcon, TrendingUpDown, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { TaskTimeFactsFragment, TaskTimeFlag } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Badge } from '../kit/index.ts';

export const FLAG_ICONS: Record<TaskTimeFlag, LucideIcon> = {
  OLD: History,
  SCATTERED: Activity,
  DRIFTING: TrendingUpDown,
  CONTRADICTED: TriangleAlert,
};

/** Null or undefined is "not measured". */
type Known<Field extends keyof TaskTimeFactsFragment> =
  Pick<TaskTimeFactsFragment, Field> | null | undefined;

/** A task time in words. */
export function TimeValue({ time }: { time: Known<'kind' | 'seconds'> }) {
  const t = useTranslations('times.value');
  const format = useFormats();
  return t(time?.kind ?? 'NOT_MEASURED', { time: format.seconds(time?.seconds ?? 0) });
}

export function TimeFlags({ time }: { time: Known<'flags' | 'drift'> }) {
  const t = useTranslations('times');
  const format = useFormats();
  const drift = time?.drift ?? 0;
  const percent = format.percent(Math.abs(drift));
  return time?.flags.map((flag) => (
    <Badge key={flag} tone="warning" icon={FLAG_ICONS[flag]}>
      {flag === 'DRIFTING'
        ? t(drift < 0 ? 'drift.faster' : 'drift.slower', { percent })
        : t(`flags.${flag}`)}
    </Badge>
  ));
}

/** Where a task time comes from, and what new timings will do to it. */
export function TimeOrigin({ time }: { time: Known<keyof TaskTimeFactsFragment> }) {
  const t = useTranslations('times.origin');
  const format = useFormats();
  if (!time) return t('NOT_MEASURED');
  const { kind, source, timedSeconds, updatedAt } = time;
  const origin = t(kind === 'MEASURED' ? source : kind, { date: format.dateTime(updatedAt) });
  if (source === 'TIMINGS' || timedSeconds == null) return origin;
  return `${origin} ${t('timingsGive', { time: format.seconds(timedSeconds) })}`;
}
