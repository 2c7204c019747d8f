import { BadgeCheck } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useFormats } from '../../i18n/use-formats.ts';
import { Badge, Stat } from '../../kit/index.ts';
import { Quality, useOutputWording } from '../../plans/index.ts';
import { AdoptButton } from '../baseline.tsx';
import { LayoutChart, NoResult, SetAside } from '../findings.tsx';
import type { StudyProps } from '../workshop.ts';
import { ClosingIn } from './closing-in.tsx';

export function PlanResult(props: StudyProps) {
  const { id, plan } = props.study;
  return (
    <>
      {!plan && <ClosingIn study={props.study} />}
      <PlanSummary {...props} />
      {plan?.layout && <AdoptButton kind="STANDARD" studyId={id} />}
      {plan?.layout && <ClosingIn study={props.study} />}
    </>
  );
}

/** The best plan so far, in figures and as a chart. */
export function PlanSummary(props: StudyProps) {
  const t = useTranslations('design.plan');
  const format = useFormats();
  const outputOf = useOutputWording();
  const { study, names } = props;
  const { plan, run, cycleTimeLimit } = study;
  if (plan && !plan.layout) return <NoResult {...props} conflict={plan.conflict} />;
  const stations = plan?.layout?.stations ?? run.bestStations;
  if (!stations) return null;

  const cycleTime = Math.max(0, ...stations.map(({ time }) => time));
  const people = stations.flatMap(({ workerIds }) => workerIds).length;
  const bound = plan ? plan.lowerBound : run.milestones.at(-1)?.bound;
  const idle = (plan?.idleWorkerIds ?? []).map((id) => names.worker(id).name);
  return (
    <>
      <div className="flex flex-wrap items-center gap-x-8 gap-y-3">
        <Stat label={t('unitsPerHour')} value={outputOf(cycleTime)} />
        <Stat label={t('people')} value={people} />
        {cycleTimeLimit === null ? (
          <Quality cycleTime={cycleTime} lowerBound={bound} />
        ) : plan?.status === 'OPTIMAL' ? (
          <Badge tone="success" icon={BadgeCheck}>
            {t('fewest', { units: outputOf(cycleTimeLimit) })}
          </Badge>
        ) : (
          <Badge>
            {t('atLeast', { count: Math.ceil(bound ?? 1), units: outputOf(cycleTimeLimit) })}
          </Badge>
        )}
      </div>
      <LayoutChart {...props} label={study.scenarioName ?? t('tab')} stations={stations} />
      {idle.length > 0 && <p className="text-muted">{t('idle', { people: format.list(idle) })}</p>}
      <SetAside {...props} rules={plan?.setAsideRuleIndices ?? []} />
    </>
  );
}
