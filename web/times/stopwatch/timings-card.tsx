import { Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { StopwatchPairDocument, TimingRemoveDocument } from '../../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Card, IconButton, Notice, toast } from '../../kit/index.ts';
import { useLine } from '../../lines/index.ts';
import { useCentre } from '../../shell/index.ts';
import { TimeFlags, TimeOrigin, TimeValue } from '../time-value.tsx';
import type { Observation } from './use-recorder.ts';

interface TimingsCardProps {
  pair: { workerId: string; taskId: string };
  onRestore: (observation: Observation) => void;
}

/** The task time that plans use, and the timings behind it. */
export function TimingsCard({ pair, onRestore }: TimingsCardProps) {
  const t = useTranslations('times');
  const format = useFormats();
  const centreId = useCentre().id;
  const variables = { centreId, lineId: useLine().id, ...pair };
  const query = useLiveQuery(StopwatchPairDocument, variables, ['TIMES']);
  const removal = useAction(TimingRemoveDocument);

  async function remove({ id, ...timing }: { id: string; seconds: number; takenAt: string }) {
    if (!(await removal.run({ input: { centreId, timingId: id } }))) return;
    toast(t('timings.removed', { time: format.seconds(timing.seconds) }), {
      onUndo: () => onRestore({ ...pair, seconds: timing.seconds, takenAt: timing.takenAt }),
    });
  }

  return (
    <Card title={t('timings.inPlans')}>
      <Loaded query={query}>
        {({ centre: { line, worker } }) => {
          const [time] = line?.taskTimes ?? [];
          const timings = worker?.timings.nodes ?? [];
          const origin = <TimeOrigin time={time} />;
          return (
            <div className="space-y-3">
              <p role="status" className="flex flex-wrap items-center gap-x-3 gap-y-1">
                <strong className="text-3xl">
                  <TimeValue time={time} />
                </strong>
                <TimeFlags time={time} />
              </p>
              {time?.kind === 'CANNOT_DO' || time?.source === 'OVERRIDE' ? (
                <Notice tone="warning">{origin}</Notice>
              ) : (
                <p className="text-sm text-muted">{origin}</p>
              )}
              <h3 className="border-t pt-3 font-bold">{t('timings.title')}</h3>
              {timings.length === 0 && <p className="text-muted">{t('timings.none')}</p>}
              <ul className="divide-y">
                {timings.map((timing) => (
                  <li key={timing.id} className="flex items-center gap-3">
                    <span className="min-w-18 font-semibold tabular-nums">
                      {format.seconds(timing.seconds)}
                    </span>
                    <span className="flex-1 text-sm text-muted">
                      {format.dateTime(timing.takenAt)}
                    </span>
                    <IconButton
                      icon={Trash2}
                      label={t('timings.remove', { time: format.seconds(timing.seconds) })}
                      onPress={() => void remove(timing)}
                    />
                  </li>
                ))}
              </ul>
            </div>
          );
        }}
      </Loaded>
    </Card>
  );
}
