import { CircleCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { isBlocking } from '../../../solver/checker/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Badge } from '../../kit/index.ts';
import { unitsPerHour } from '../../plans/index.ts';
import { Violations } from '../violations.tsx';
import { useBoard } from './board.ts';

/** The plan's pace and its faults, after every move. */
export function Verdict({ cycleTimeBefore }: { cycleTimeBefore: number }) {
  const t = useTranslations('today');
  const format = useFormats();
  const { problem, names, check } = useBoard();
  const { cycleTime } = check.plan;
  const pace = (seconds: number) => format.number(unitsPerHour(seconds), 1);
  return (
    <div aria-live="polite" className="space-y-2">
      <Violations violations={check.violations} rules={problem.rules} names={names} isCompact />
      {!check.violations.some(isBlocking) && (
        <p className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <span className="text-lg font-bold">{t('perHour', { units: pace(cycleTime) })}</span>
          {cycleTime !== cycleTimeBefore && (
            <span className="text-muted">
              {t('editor.before', { units: pace(cycleTimeBefore) })}
            </span>
          )}
          <Badge tone="success" icon={CircleCheck}>
            {t('editor.valid')}
          </Badge>
        </p>
      )}
    </div>
  );
}
