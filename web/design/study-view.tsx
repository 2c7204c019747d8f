import { skipToken, useSubscription } from '@apollo/client/react';
import { Square } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ComponentType } from 'react';
import type { Problem } from '../../solver/model/problem.ts';
import {
  RunCancelDocument,
  StudyDocument,
  type StudyKind,
  StudyListDocument,
  StudyProgressDocument,
} from '../generated/graphql.ts';
import { Loaded, useAction, useLiveQuery } from '../graphql/index.ts';
import { Button, Notice, ProgressBar } from '../kit/index.ts';
import { namesOf } from '../plans/index.ts';
import { isUnderWay, useSecondsSearched } from './run.ts';
import { type Study, type StudyProps, useWorkshop } from './workshop.ts';

export function useStudyList(kind: StudyKind) {
  return useLiveQuery(StudyListDocument, { ...useWorkshop().input, kind }, ['DESIGN']);
}

interface StudyViewProps {
  studyId: string;
  /** It is drawn while the search goes on too, with the run's latest progress. */
  Result: ComponentType<StudyProps>;
}

export function StudyView({ studyId, Result }: StudyViewProps) {
  const { centreId } = useWorkshop().input;
  const query = useLiveQuery(StudyDocument, { centreId, studyId }, ['RUNS', 'DESIGN']);
  return (
    <Loaded query={query}>
      {({ centre: { study } }) => study && <LiveStudy study={study} Result={Result} />}
    </Loaded>
  );
}

function LiveStudy({ study, Result }: { study: Study; Result: StudyViewProps['Result'] }) {
  const t = useTranslations('design.run');
  const { line, workers, input } = useWorkshop();
  const isSearching = isUnderWay(study.run);
  const variables = { centreId: input.centreId, runId: study.run.id };
  const { data } = useSubscription(
    StudyProgressDocument,
    isSearching ? { variables, fetchPolicy: 'no-cache' } : skipToken,
  );
  // A run that has ended is shown only together with its answer, which the query brings.
  const live = data?.runUpdated;
  const run =
    isSearching && live
      ? { ...live, status: isUnderWay(live) ? live.status : study.run.status }
      : study.run;

  return (
    <div className="flex flex-col gap-5">
      {isSearching && <Searching run={run} />}
      {run.status === 'FAILED' && (
        <Notice tone="danger" title={t('failed')}>
          {t('failedAdvice')}
        </Notice>
      )}
      {run.status === 'CANCELLED' && (
        <Notice>{t(run.startedAt ? 'stopped' : 'neverStarted')}</Notice>
      )}
      <Result
        study={{ ...study, run }}
        problem={study.problem as Problem}
        names={namesOf(workers, [...line.tasks, ...study.addedTasks])}
      />
    </div>
  );
}

function Searching({ run }: { run: Study['run'] }) {
  const t = useTranslations('design.run');
  const { centreId } = useWorkshop().input;
  const cancel = useAction(RunCancelDocument);
  const seconds = useSecondsSearched(run);
  const isWaiting = run.status === 'QUEUED';
  const label = isWaiting
    ? t('waiting')
    : t('searching', { seconds: Math.floor(seconds), limit: run.timeLimit });
  return (
    <div className="flex flex-wrap items-center gap-x-5 gap-y-3 rounded-xl bg-canvas p-4">
      <div className="min-w-48 flex-1">
        <p className="font-semibold">{label}</p>
        <p className="mb-2 text-sm text-muted">{t('canLeave')}</p>
        <ProgressBar
          label={t('progress')}
          share={isWaiting ? null : Math.max(run.shareDone ?? 0, seconds / run.timeLimit)}
        />
      </div>
      <Button
        icon={Square}
        isPending={cancel.isPending}
        onPress={() => void cancel.run({ input: { centreId, runId: run.id } })}
      >
        {t('stop')}
      </Button>
    </div>
  );
}
