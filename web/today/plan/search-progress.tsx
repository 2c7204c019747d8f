import { useSubscription } from '@apollo/client/react';
import { useTranslations } from 'next-intl';
import { useEffect, useState } from 'react';
import { checkPlan, isBlocking } from '../../../solver/checker/index.ts';
import { SearchProgressDocument, SearchStopDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Button, ProgressBar } from '../../kit/index.ts';
import { chartStations, useOutputWording } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { type LineDay, type PeriodProps, problemOf } from '../day.ts';
import { LineChart, ShownChart } from './period-chart.tsx';

const TICK_SECONDS = 0.2;

/** A search under way, with its best plan so far. */
export function SearchProgress({
  lineDay,
  period,
  run,
}: PeriodProps & { run: NonNullable<LineDay['run']> }) {
  const t = useTranslations('today.search');
  const format = useFormats();
  const outputOf = useOutputWording();
  const { input, canPlan, names } = useDay();
  const variables = { centreId: input.centreId, runId: run.id };
  const { data } = useSubscription(SearchProgressDocument, { variables, fetchPolicy: 'no-cache' });
  const stop = useAction(SearchStopDocument, { feature: 'today' });
  const isWaiting = (data?.runUpdated ?? run).status === 'QUEUED';
  const seconds = useStopwatch(!isWaiting);

  // A search covers several periods, and reports on one. Its plan is drawn only where it fits.
  const problem = problemOf(period);
  const { plan, violations } = checkPlan(problem, data?.runUpdated.bestStations ?? []);
  const best = plan.cycleTime > 0 && !violations.some(isBlocking) ? plan : null;

  return (
    <>
      <div className="space-y-2 rounded-xl bg-canvas px-4 py-3">
        <div className="flex flex-wrap items-center justify-between gap-2">
          <div>
            <p role="status" className="font-bold">
              {t(isWaiting ? 'waiting' : 'running')}
            </p>
            <p className="text-sm text-muted">
              {t('limit', { time: format.seconds(run.timeLimit) })}{' '}
              {best && t('best', { units: outputOf(best.cycleTime) })}
            </p>
          </div>
          {canPlan && best && (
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
      {best ? (
        <LineChart lineDay={lineDay} stations={chartStations(problem, best.stations, names)} />
      ) : (
        <ShownChart lineDay={lineDay} period={period} />
      )}
    </>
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
