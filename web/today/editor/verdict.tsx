import { CircleCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { isBlocking } from '../../../solver/checker/index.ts';
import { Badge } from '../../kit/index.ts';
import { useOutputWording } from '../../plans/index.ts';
import { Violations } from '../violations.tsx';
import { useBoard } from './board.ts';

/** The plan's pace and its faults, after every move. */
export function Verdict({ cycleTimeBefore }: { cycleTimeBefore: number }) {
  const t = useTranslations('today');
  const outputOf = useOutputWording();
  const { problem, names, check } = useBoard();
  const { cycleTime } = check.plan;
  return (
    <div aria-live="polite" className="space-y-2">
      <Violations violations={check.violations} rules={problem.rules} names={names} isCompact />
      {!check.violations.some(isBlocking) && (
        <p className="flex flex-wrap items-center gap-x-3 gap-y-1">
          <span className="text-lg font-bold">{t('perHour', { units: outputOf(cycleTime) })}</span>
          {cycleTime !== cycleTimeBefore && (
            <span className="text-muted">
              {t('editor.before', { units: outputOf(cycleTimeBefore) })}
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
