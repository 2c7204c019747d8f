import { useTranslations } from 'next-intl';
import type { StudiedConflictFragment, StudiedStationFragment } from '../generated/graphql.ts';
import { Notice } from '../kit/index.ts';
import { chartStations, useOutputWording, usePlanWording, Yamazumi } from '../plans/index.ts';
import type { StudyProps } from './workshop.ts';

interface LayoutChartProps extends StudyProps {
  label: string;
  stations: readonly StudiedStationFragment[];
}

export function LayoutChart({ label, stations, study, problem, names }: LayoutChartProps) {
  const timed = stations.map(({ workerIds: workers, taskIds: tasks, ...rest }) => ({
    ...rest,
    workers,
    tasks,
  }));
  return (
    <Yamazumi
      label={label}
      stations={chartStations(problem, timed, names)}
      targetCycleTime={study.cycleTimeLimit}
    />
  );
}

/** Why a search gave nothing. Without a conflict, its time ran out. */
export function NoResult({
  conflict,
  problem,
  names,
}: StudyProps & { conflict: StudiedConflictFragment | null }) {
  const t = useTranslations('design.result');
  const word = usePlanWording(problem.rules, names);
  const outputOf = useOutputWording();
  if (!conflict)
    return (
      <Notice tone="warning" title={t('outOfTime')}>
        {t('outOfTimeAdvice')}
      </Notice>
    );
  const { ruleIndices, remedies } = conflict;
  return (
    <Notice tone="danger" title={t('impossible')}>
      <p>{word.conflict(conflict, ruleIndices.length)}</p>
      <ul className="list-disc pl-5 empty:hidden">
        {ruleIndices.map((index) => (
          <li key={index}>{word.rule(index)}</li>
        ))}
      </ul>
      {remedies.length > 0 && <p className="mt-2 font-semibold">{t('remedies')}</p>}
      <ul className="list-disc pl-5 empty:hidden">
        {remedies.map((remedy, index) => (
          <li key={index}>
            {t('remedy', { remedy: word.remedy(remedy), units: outputOf(remedy.cycleTime) })}
          </li>
        ))}
      </ul>
    </Notice>
  );
}

export function SetAside({ rules, problem, names }: StudyProps & { rules: readonly number[] }) {
  const word = usePlanWording(problem.rules, names);
  return rules.map((rule) => (
    <Notice key={rule} tone="warning">
      {word.violation({ code: 'RULE_BROKEN', rule, preferred: true })}
    </Notice>
  ));
}
