import { useTranslations } from 'next-intl';
import { AbleWorkersDocument } from '../../generated/graphql.ts';
import { useLiveQuery } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Notice } from '../../kit/index.ts';
import { usePlanWording } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { type PeriodProps, problemOf } from '../day.ts';
import { WithdrawNotice } from '../publishing/withdraw.tsx';
import { RebalanceButton } from './out-of-date.tsx';
import { Remedies } from './remedies.tsx';

/** Why the last search found no plan, and what would help. */
export function Impasse({ lineDay, period }: PeriodProps) {
  const t = useTranslations('today.impasse');
  const { names } = useDay();
  const { impasse } = period;
  const word = usePlanWording(problemOf(impasse ?? period).rules, names);
  if (!impasse || impasse.outOfDate.length > 0) return null;

  const { conflict, hasPins } = impasse;
  if (!conflict) {
    return (
      <Notice
        tone="warning"
        title={t('outOfTime')}
        action={<RebalanceButton lineDay={lineDay} label={t('retry')} />}
      >
        {t('outOfTimeAdvice')}
      </Notice>
    );
  }
  const { ruleIndices: rules } = conflict;
  const tasks = conflict.tasks.map(({ id }) => id);
  const isDeserted = period.workerIds.length === 0;
  return (
    <>
      <Notice tone={hasPins ? 'warning' : 'danger'} title={t(hasPins ? 'pinned' : 'title')}>
        <p>{isDeserted ? t('deserted') : word.conflict(conflict, rules.length)}</p>
        <ul className="list-disc pl-5 empty:hidden">
          {rules.map((index) => (
            <li key={index}>{word.rule(index)}</li>
          ))}
          {tasks.length > 0 && !isDeserted && <WhoCould lineId={lineDay.line.id} taskIds={tasks} />}
        </ul>
      </Notice>
      {!hasPins && <Remedies lineDay={lineDay} period={period} remedies={conflict.remedies} />}
      {!hasPins && <WithdrawNotice lineDay={lineDay} period={period} />}
    </>
  );
}

function WhoCould({ lineId, taskIds }: { lineId: string; taskIds: string[] }) {
  const t = useTranslations('today.impasse');
  const format = useFormats();
  const { input, workers, names } = useDay();
  const variables = { centreId: input.centreId, lineId, taskIds };
  const times = useLiveQuery(AbleWorkersDocument, variables, ['TIMES']).data?.centre.line
    ?.taskTimes;
  if (!times) return null;
  return taskIds.map((taskId) => {
    const able = workers
      .filter(({ worker }) =>
        times.some(
          (one) => one.taskId === taskId && one.workerId === worker.id && one.seconds !== null,
        ),
      )
      .map(({ worker: { name }, isAway }) => (isAway ? t('whoIsAway', { name }) : name));
    const task = names.task(taskId).name;
    return (
      <li key={taskId}>{t('whoCould', { task, count: able.length, people: format.list(able) })}</li>
    );
  });
}
