import { useSubscription } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useEffect, useState } from 'react';
import { SearchProgressDocument, SearchStopDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Button, ProgressBar } from '../../kit/index.ts';
import { unitsPerHour } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import type { LineDay } from '../day.ts';

const TICK_SECONDS = 0.2;

export function SearchProgress({ run }: { run: NonNullable<LineDay['run']> }) {
  const t = useTranslations('today.search');
  const format = useFormats();
  const { input, canPlan } = useDay();
  const variables = { centreId: input.centreId, runId: run.id };
  const { data } = useSubscription(SearchProgressDocument, { variables, fetchPolicy: 'no-cache' });
  const stop = useAction(SearchStopDocument, { feature: 'today' });
  const isWaiting = (data?.runUpdated ?? run).status === 'QUEUED';
  const seconds = useStopwatch(!isWaiting);
  const cycleTime = Math.max(0, ...(data?.runUpdated.bestStations ?? []).map(({ time }) => time));

  return (
    <div className="space-y-2 rounded-xl bg-canvas px-4 py-3">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <div>
          <p role="status" className="font-bold">
            {t(isWaiting ? 'waiting' : 'running')}
          </p>
          <p className="text-sm text-muted">
            {t('limit', { time: format.seconds(run.timeLimit) })}{' '}
            {cycleTime > 0 && t('best', { units: format.number(unitsPerHour(cycleTime), 1) })}
          </p>
        </div>
        {canPlan && cycleTime > 0 && (
          <Button
            size="small"
            isPending={stop.isPending}
            onPress={() => void stop.run({ input: variables })}
          >
            {t('stop')}
          </Button>
        )}
      </div>
      <ProgressBar
        label={t('running')}
        share={isWaiting ? null : Math.min(1, seconds / run.timeLimit)}
      />
    </div>
  );
}

/** Counted here, because a tablet's clock need not agree with the server's. */
function useStopwatch(isRunning: boolean): number {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    if (!isRunning) return;
    const timer = setInterval(() => setSeconds((sum) => sum + TICK_SECONDS), 1000 * TICK_SECONDS);
    return () => clearInterval(timer);
  }, [isRunning]);
  return seconds;
}
