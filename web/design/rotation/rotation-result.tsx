import { BadgeCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { StudiedLayoutFragment } from '../../generated/graphql.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Badge, Stat, Table } from '../../kit/index.ts';
import { type Names, useOutputWording } from '../../plans/index.ts';
import { AdoptButton } from '../baseline.tsx';
import { NoResult, SetAside } from '../findings.tsx';
import type { StudyProps } from '../workshop.ts';

export function RotationResult(props: StudyProps) {
  const t = useTranslations('design.rotation');
  const format = useFormats();
  const outputOf = useOutputWording();
  const { study, problem, names } = props;
  const { rotation } = study;
  const variety = rotation ? rotation.variety : study.run.milestones.at(-1)?.best;
  const varietyStat = variety != null && (
    <Stat
      label={t('variety')}
      value={variety}
      hint={t('without', { value: problem.tasks.length })}
    />
  );
  if (!rotation) return varietyStat;
  const { periods, meanCycleTime, bestCycleTime, status } = rotation;
  if (periods.length === 0) return <NoResult {...props} conflict={rotation.conflict} />;

  const people = study.workerIds.map(names.worker).sort((a, b) => format.compare(a.name, b.name));
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-8 gap-y-3">
        {varietyStat}
        <Stat
          label={t('output')}
          value={outputOf(meanCycleTime)}
          hint={t('without', { value: outputOf(bestCycleTime) })}
        />
        {status === 'OPTIMAL' ? (
          <Badge tone="success" icon={BadgeCheck}>
            {t('best')}
          </Badge>
        ) : (
          <Badge>{t('found')}</Badge>
        )}
      </div>
      <Table
        label={t('grid')}
        rows={people}
        rowKey={({ id }) => id}
        columns={[
          { header: t('person'), className: 'align-top', cell: ({ name }) => name },
          ...periods.map((layout, index) => ({
            header: t('day', {
              number: format.number(index + 1),
              units: outputOf(layout.cycleTime),
            }),
            className: 'min-w-32 align-top text-sm',
            cell: ({ id }: { id: string }) => <Turn layout={layout} workerId={id} names={names} />,
          })),
        ]}
      />
      <SetAside {...props} rules={rotation.setAsideRuleIndices} />
      <AdoptButton kind="ROTATION" studyId={study.id} />
    </>
  );
}

function Turn({
  layout,
  workerId,
  names,
}: {
  layout: StudiedLayoutFragment;
  workerId: string;
  names: Names;
}) {
  const t = useTranslations('design.rotation');
  const station = layout.stations.find(({ workerIds }) => workerIds.includes(workerId));
  if (!station) return <span className="text-muted">{t('off')}</span>;
  return (
    <>
      <span className="text-muted">{t('station', { number: station.number })}</span>
      <ul className="list-disc pl-4">
        {station.taskIds.map((id) => (
          <li key={id}>{names.task(id).name}</li>
        ))}
      </ul>
    </>
  );
}
