import { GraduationCap, OctagonX } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useFormats } from '../../i18n/use-formats.ts';
import { Badge, Notice, Stat, Table } from '../../kit/index.ts';
import { useOutputWording } from '../../plans/index.ts';
import { OutputBar } from '../output-bar.tsx';
import type { StudyProps } from '../workshop.ts';

/** Standard errors on either side of the mean that hold 95% of samples. */
const CONFIDENCE = 1.96;
/** A smaller gain in units per hour would be printed as zero. */
const LEAST_GAIN = 0.005;

export function FragilityResult({ study: { fragility, absenceRate }, names }: StudyProps) {
  const t = useTranslations('design.fragility');
  const format = useFormats();
  const outputOf = useOutputWording();
  if (!fragility) return null;
  const { cycleTime, expected, stoppingPairs } = fragility;
  const training = fragility.training.filter(
    ({ gain, removedStops }) => gain >= LEAST_GAIN || removedStops.length > 0,
  );
  const people = (ids: readonly string[]) => format.list(ids.map((id) => names.worker(id).name));
  const cause = (taskIds: readonly string[]) =>
    t('cause', {
      count: taskIds.length,
      tasks: format.list(taskIds.map((id) => names.task(id).name)),
    });
  // By name: this is about the line's cover, and ranks nobody.
  const absences = fragility.absences.toSorted((a, b) =>
    format.compare(people(a.workerIds), people(b.workerIds)),
  );

  return (
    <>
      {!fragility.isComplete && <Notice tone="warning">{t('incomplete')}</Notice>}
      {fragility.isComplete && !fragility.isProved && <Notice>{t('unproved')}</Notice>}
      <div className="flex flex-wrap gap-x-8 gap-y-3">
        <Stat label={t('everybody')} value={outputOf(cycleTime)} hint={t('perHour')} />
        {expected && (
          <>
            <Stat
              label={t('expected', { rate: format.percent((absenceRate ?? 0) / 100, 1) })}
              value={format.number(expected.unitsPerHour, 1)}
              hint={
                expected.standardError > 0
                  ? t('sampled', { margin: format.number(CONFIDENCE * expected.standardError, 1) })
                  : t('enumerated')
              }
            />
            <Stat
              label={t('stopped')}
              value={format.percent(expected.stopChance, 1)}
              hint={t('stoppedHint')}
            />
          </>
        )}
      </div>

      <Section title={t('training')} description={t('trainingHint')}>
        {training.length === 0 && <p>{t('noTraining')}</p>}
        {training.map(({ workerId, taskId, seconds, gain, removedStops }) => (
          <Notice
            key={workerId + taskId}
            tone="success"
            icon={GraduationCap}
            title={t('lesson', {
              worker: names.worker(workerId).name,
              task: names.task(taskId).name,
              time: format.seconds(seconds, 0),
            })}
          >
            {t('gain', { units: format.number(gain, 2) })}{' '}
            {removedStops.length > 0 &&
              t('removedStops', { absences: removedStops.map(people).join('; ') })}
          </Notice>
        ))}
      </Section>

      <Section title={t('alone')}>
        <Table
          label={t('alone')}
          rows={absences}
          rowKey={({ workerIds }) => workerIds.join()}
          columns={[
            { header: t('away'), cell: ({ workerIds }) => people(workerIds) },
            {
              header: t('output'),
              className: 'w-3/5',
              cell(effect) {
                if (effect.cycleTime !== null) {
                  return (
                    <OutputBar
                      cycleTime={effect.cycleTime}
                      fastest={cycleTime ?? 0}
                      isProved={effect.status === 'OPTIMAL'}
                    />
                  );
                }
                if (effect.status !== 'INFEASIBLE') return t('unknown');
                return (
                  <>
                    <Badge tone="danger" icon={OctagonX}>
                      {t('stops')}
                    </Badge>{' '}
                    <span className="text-sm text-muted">{cause(effect.uncoveredTaskIds)}</span>
                  </>
                );
              },
            },
          ]}
        />
      </Section>

      <Section title={t('pairs')}>
        {stoppingPairs.length === 0 && <p>{t(fragility.isComplete ? 'noPairs' : 'unknown')}</p>}
        <ul className="list-disc pl-5 empty:hidden">
          {stoppingPairs.map(({ workerIds, uncoveredTaskIds }) => (
            <li key={workerIds.join()}>
              <span className="font-semibold">{people(workerIds)}.</span> {cause(uncoveredTaskIds)}
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}

function Section({
  title,
  description,
  children,
}: {
  title: string;
  description?: string;
  children: ReactNode;
}) {
  return (
    <section className="flex flex-col gap-2">
      <h3 className="font-bold">{title}</h3>
      {description && <p className="-mt-2 text-sm text-muted">{description}</p>}
      {children}
    </section>
  );
}
