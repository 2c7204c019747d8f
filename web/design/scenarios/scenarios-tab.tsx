import { GitCompareArrows, Pencil, Plus, RefreshCw, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import {
  PlanStudyStartDocument,
  type SavedScenarioFragment,
  ScenarioDeleteDocument,
  type StudyListQuery,
} from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Button, Card, ConfirmDialog, EmptyState, IconButton } from '../../kit/index.ts';
import { PlanSummary } from '../plan/plan-result.tsx';
import { StudyView, useStudyList } from '../study-view.tsx';
import { useWorkshop } from '../workshop.ts';
import { blankScenario, draftOf } from './draft.ts';
import { ScenarioDialog } from './scenario-dialog.tsx';
import { useDifferences } from './use-differences.ts';

/** Long enough to prove a line of a usual size, and short enough to wait for. */
const SECONDS_EACH = 10;

type Listed = StudyListQuery['centre']['studies']['nodes'][number];

export function ScenariosTab() {
  const t = useTranslations('design.scenarios');
  const { line, input, crewIds } = useWorkshop();
  const studies = useStudyList('PLAN').data?.centre.studies.nodes ?? [];
  const start = useAction(PlanStudyStartDocument, { feature: 'design' });
  const remove = useAction(ScenarioDeleteDocument);
  const [editing, setEditing] = useState<{ saved?: SavedScenarioFragment } | null>(null);
  const [deleting, setDeleting] = useState<SavedScenarioFragment | null>(null);

  /** Null is the line as it is. */
  async function compare(scenarioIds: readonly (string | null)[]) {
    for (const scenarioId of scenarioIds) {
      if (!(await start.run({ input: { ...input, scenarioId, timeLimit: SECONDS_EACH } }))) return;
    }
  }

  function latestOf(scenario?: SavedScenarioFragment): Listed | undefined {
    const crew = scenario?.workerIds ?? crewIds;
    return studies.find(
      ({ scenarioId, cycleTimeLimit, workerIds }) =>
        scenarioId === (scenario?.id ?? null) &&
        cycleTimeLimit === null &&
        workerIds.every((id) => crew.includes(id)) &&
        workerIds.length === crew.length,
    );
  }

  const add = (
    <Button variant="primary" icon={Plus} onPress={() => setEditing({})}>
      {t('add')}
    </Button>
  );
  return (
    <>
      {line.scenarios.length === 0 ? (
        <EmptyState icon={GitCompareArrows} title={t('none')} action={add}>
          {t('noneAdvice')}
        </EmptyState>
      ) : (
        <>
          <div className="mb-5 flex flex-wrap gap-2">
            {add}
            <Button
              icon={RefreshCw}
              isPending={start.isPending}
              onPress={() => void compare([null, ...line.scenarios.map(({ id }) => id)])}
            >
              {t('compare')}
            </Button>
          </div>
          <div className="grid gap-5 lg:grid-cols-2">
            <ScenarioCard study={latestOf()} />
            {line.scenarios.map((saved) => (
              <ScenarioCard key={saved.id} saved={saved} study={latestOf(saved)}>
                <IconButton
                  icon={Pencil}
                  label={t('editNamed', { name: saved.name })}
                  onPress={() => setEditing({ saved })}
                />
                <IconButton
                  icon={Trash2}
                  label={t('deleteNamed', { name: saved.name })}
                  onPress={() => setDeleting(saved)}
                />
              </ScenarioCard>
            ))}
          </div>
        </>
      )}
      {editing && (
        <ScenarioDialog
          {...editing}
          onSaved={(id) => compare([null, id])}
          onClose={() => setEditing(null)}
        />
      )}
      {deleting && (
        <ConfirmDialog
          title={t('deleteTitle', { name: deleting.name })}
          confirmLabel={t('delete')}
          onConfirm={() =>
            remove.run({ input: { centreId: input.centreId, scenarioId: deleting.id } })
          }
          onClose={() => setDeleting(null)}
        >
          {t('deleteAdvice')}
        </ConfirmDialog>
      )}
    </>
  );
}

function ScenarioCard({
  saved,
  study,
  children,
}: {
  saved?: SavedScenarioFragment;
  study?: Listed;
  children?: ReactNode;
}) {
  const t = useTranslations('design');
  const format = useFormats();
  const differences = useDifferences(saved ? draftOf(saved) : blankScenario);
  return (
    <Card
      title={saved?.name ?? t('liveLine')}
      description={
        study
          ? t('scenarios.workedOut', { time: format.dateTime(study.run.createdAt) })
          : t('scenarios.notWorkedOut')
      }
      actions={children}
    >
      {study && <StudyView key={study.id} studyId={study.id} Result={PlanSummary} />}
      <ul className="mt-3 list-disc pl-5 text-sm empty:hidden">
        {differences.map(({ text }, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
    </Card>
  );
}
