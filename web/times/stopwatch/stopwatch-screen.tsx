'use client';

import { useTranslations } from 'next-intl';
import { useSearchParams } from 'next/navigation';
import { useState } from 'react';
import { LineStaffingDocument } from '../../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Button, Card, Notice, Select } from '../../kit/index.ts';
import { NoTasks, useLine } from '../../lines/index.ts';
import { useCentre } from '../../shell/index.ts';
import { Clock } from './clock.tsx';
import { TimingsCard } from './timings-card.tsx';
import { TypedTiming } from './typed-timing.tsx';
import { useRecorder } from './use-recorder.ts';

export function StopwatchScreen() {
  const t = useTranslations('times.stopwatch');
  const format = useFormats();
  const centre = useCentre();
  const line = useLine();
  const parameters = useSearchParams();
  const query = useLiveQuery(LineStaffingDocument, { centreId: centre.id, lineId: line.id }, [
    'WORKERS',
  ]);
  const recorder = useRecorder();
  const [workerId, setWorkerId] = useState(parameters.get('worker'));
  const [taskId, setTaskId] = useState(parameters.get('task'));
  const [startedAt, setStartedAt] = useState<number | null>(null);
  if (line.tasks.length === 0) return <NoTasks />;

  const workers = query.data?.centre.workers ?? [];
  const isCrew = ({ id }: { id: string }) => line.workers.some((member) => member.id === id);
  const people = [
    ...workers.filter(isCrew).map(({ id, name }) => ({ value: id, label: name })),
    ...workers
      .filter((worker) => !isCrew(worker))
      .map(({ id, name }) => ({ value: id, label: name, description: t('otherLine') })),
  ];
  const worker = workers.find(({ id }) => id === workerId);
  const task = line.tasks.find(({ id }) => id === taskId);
  const pair = worker && task && { workerId: worker.id, taskId: task.id };
  const record = pair && ((seconds: number) => recorder.record({ ...pair, seconds }));
  const { unsaved } = recorder;

  return (
    <Loaded query={query}>
      {() => (
        <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[3fr_2fr]">
          <Card className="space-y-5">
            <div className="grid grid-cols-1 gap-3 sm:grid-cols-2">
              <Select
                label={t('who')}
                placeholder={t('chooseWho')}
                options={people}
                value={workerId}
                onChange={setWorkerId}
                isDisabled={startedAt !== null}
              />
              <Select
                label={t('task')}
                placeholder={t('chooseTask')}
                options={line.tasks.map(({ id, name }) => ({ value: id, label: name }))}
                value={taskId}
                onChange={setTaskId}
                isDisabled={startedAt !== null}
              />
            </div>
            {task?.instruction && <p className="text-muted">{task.instruction}</p>}
            <Clock startedAt={startedAt} onStartedAt={setStartedAt} onTimed={record} />
            {unsaved.length > 0 && (
              <Notice
                tone="danger"
                action={
                  <>
                    <Button onPress={recorder.discard}>{t('discard')}</Button>
                    <Button onPress={recorder.retry}>{t('retry')}</Button>
                  </>
                }
              >
                {t('unsaved', {
                  times: format.list(unsaved.map(({ seconds }) => format.seconds(seconds))),
                })}{' '}
                {recorder.errors[0]?.text}
              </Notice>
            )}
            {record && <TypedTiming onTimed={record} />}
          </Card>
          {pair ? (
            <TimingsCard pair={pair} onRestore={recorder.record} />
          ) : (
            <Notice tone="neutral">{t('hint')}</Notice>
          )}
        </div>
      )}
    </Loaded>
  );
}
