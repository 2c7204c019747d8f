import { FlaskConical, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ComponentType, type ReactNode, useState } from 'react';
import { StudyDeleteDocument, type StudyKind } from '../generated/graphql.ts';
import { Loaded, useAction } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Card, ConfirmDialog, EmptyState, IconButton, Select } from '../kit/index.ts';
import { StudyView, useStudyList } from './study-view.tsx';
import { type StudyProps, useWorkshop } from './workshop.ts';

interface StudyPanelProps {
  kind: StudyKind;
  Result: ComponentType<StudyProps>;
  /** The form that starts one. */
  children: ReactNode;
}

/** A form beside the latest study of its kind, or an earlier one. */
export function StudyPanel({ kind, Result, children }: StudyPanelProps) {
  const t = useTranslations('design');
  const format = useFormats();
  const { centreId } = useWorkshop().input;
  const query = useStudyList(kind);
  const remove = useAction(StudyDeleteDocument);
  const [choice, setChoice] = useState<{ id: string; latestId?: string } | null>(null);
  const [isDeleting, setIsDeleting] = useState(false);
  const studies = query.data?.centre.studies.nodes ?? [];
  const [latest] = studies;
  // A new study takes over from an earlier one that was being looked at.
  const chosenId = choice?.latestId === latest?.id ? choice?.id : undefined;
  const shown = studies.find(({ id }) => id === chosenId) ?? latest;

  return (
    <div className="grid items-start gap-5 lg:grid-cols-[20rem_minmax(0,1fr)]">
      <div className="flex min-w-0 flex-col gap-5">{children}</div>
      <Loaded query={query}>
        {() =>
          shown ? (
            <Card
              title={t('result.title')}
              actions={
                <>
                  <Select
                    label={t('result.which')}
                    isLabelHidden
                    className="max-w-60 sm:max-w-sm"
                    value={shown.id}
                    onChange={(id) => setChoice({ id, latestId: latest?.id })}
                    options={studies.map(({ id, scenarioName, run }) => ({
                      value: id,
                      label: `${scenarioName ?? t('liveLine')} · ${format.dateTime(run.createdAt)}`,
                    }))}
                  />
                  <IconButton
                    icon={Trash2}
                    label={t('result.delete')}
                    onPress={() => setIsDeleting(true)}
                  />
                </>
              }
            >
              <StudyView key={shown.id} studyId={shown.id} Result={Result} />
              {isDeleting && (
                <ConfirmDialog
                  title={t('result.deleteTitle')}
                  confirmLabel={t('result.delete')}
                  onConfirm={() => remove.run({ input: { centreId, studyId: shown.id } })}
                  onClose={() => setIsDeleting(false)}
                >
                  {t('result.deleteAdvice')}
                </ConfirmDialog>
              )}
            </Card>
          ) : (
            <EmptyState icon={FlaskConical} title={t('result.none')}>
              {t('result.noneAdvice')}
            </EmptyState>
          )
        }
      </Loaded>
    </div>
  );
}
