import { BadgeCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useFormats } from '../i18n/use-formats.ts';
import { Badge } from '../kit/index.ts';

/** Beyond this gap, a bound says more about the search than about the plan. */
const TELLING_GAP = 0.15;

/** "Best possible", or how far from it a cycle time can be at most. */
export function Quality({
  cycleTime,
  lowerBound,
  isSearched = true,
}: {
  /** Whether it is the best that a search found. Of another plan, a wide gap says nothing. */
  isSearched?: boolean;
  cycleTime: number;
  lowerBound?: number | null;
}) {
  const t = useTranslations('plans.quality');
  const format = useFormats();
  if (lowerBound != null && cycleTime <= lowerBound + 1e-9) {
    return (
      <Badge tone="success" icon={BadgeCheck}>
        {t('best')}
      </Badge>
    );
  }
  const gap = lowerBound ? cycleTime / lowerBound - 1 : Infinity;
  if (gap > TELLING_GAP && !isSearched) return null;
  // Rounded up, so that the claim stays true.
  const percent = format.percent(Math.ceil(100 * gap - 1e-9) / 100);
  return <Badge>{gap <= TELLING_GAP ? t('within', { percent }) : t('found')}</Badge>;
}
