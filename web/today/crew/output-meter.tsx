import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import { useFormats } from '../../i18n/use-formats.ts';

interface OutputMeterProps {
  /** Null while it is not known. */
  units: number | null;
  target: number | null;
}

/** A day's expected units against its target, in words and as a bar. */
export function OutputMeter({ units, target }: OutputMeterProps) {
  const t = useTranslations('today.output');
  const format = useFormats();
  const share = target ? Math.min(1, (units ?? 0) / target) : null;
  return (
    <div className="flex items-center gap-3 text-sm text-muted">
      <p className="shrink-0">
        <b className="text-ink">{units === null ? '—' : format.number(units)}</b>{' '}
        {target ? t('ofTarget', { target }) : t('units')}
      </p>
      {share !== null && (
        <div aria-hidden className="h-1.5 flex-1 overflow-hidden rounded-full bg-sunken">
          <div
            className={clsx(
              'h-full rounded-full transition-[width] duration-500',
              share === 1 ? 'bg-brand' : 'bg-accent',
            )}
            style={{ width: `${100 * share}%` }}
          />
        </div>
      )}
    </div>
  );
}
