import { useTranslations } from 'next-intl';
import { useFormats } from '../../i18n/use-formats.ts';
import { Card } from '../../kit/index.ts';
import { useDay } from '../day-context.tsx';
import { useHours } from '../use-hours.ts';
import { Crew } from './person-chip.tsx';

/** Who is here without a station, and why. Those whom no line lists can be tapped here. */
export function Unplaced() {
  const t = useTranslations('today.unplaced');
  const format = useFormats();
  const withHours = useHours();
  const { workers, lines } = useDay();
  const lineless = workers.filter(({ worker }) =>
    lines.every(({ line }) => line.id !== worker.homeLine?.id),
  );
  const namesByReason = new Map<string, string[]>();
  for (const { worker, withoutPlace } of workers) {
    for (const stretch of withoutPlace.filter(({ reason }) => reason !== 'NO_LINE')) {
      const reason = withHours(t(stretch.reason), stretch);
      namesByReason.set(reason, [...(namesByReason.get(reason) ?? []), worker.name]);
    }
  }
  if (lineless.length + namesByReason.size === 0) return null;

  return (
    <Card title={t('title')}>
      <dl className="-mt-2 space-y-2 text-sm">
        {[...namesByReason].map(([reason, names]) => (
          <div key={reason}>
            <dt className="text-muted">{reason}</dt>
            <dd className="font-semibold">{format.list(names)}</dd>
          </div>
        ))}
        {lineless.length > 0 && (
          <div>
            <dt className="mb-1 text-muted">{t('NO_LINE')}</dt>
            <dd>
              <Crew people={lineless} lineId={null} />
            </dd>
          </div>
        )}
      </dl>
    </Card>
  );
}
