import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  TaskMoveDocument,
  TaskRemoveDocument,
  TaskUpdateDocument,
} from '../../generated/graphql.ts';
import { useAction, useDraft } from '../../graphql/index.ts';
import { FormDialog, NumberField, TextField, toast } from '../../kit/index.ts';
import { PictureField, useCentre } from '../../shell/index.ts';
import { type Task, useLine } from '../line.ts';
import { SecondsField } from '../seconds-field.tsx';
import { TaskSet } from '../task-set.tsx';

export const TASK_DIALOGS = { edit: EditDialog, move: MoveDialog, remove: RemoveDialog };

export type TaskDialogKind = keyof typeof TASK_DIALOGS;

interface TaskDialogProps {
  task: Task;
  onClose: () => void;
}

function EditDialog({ task, onClose }: TaskDialogProps) {
  const t = useTranslations('lines.tasks');
  const centre = useCentre();
  const others = useLine().tasks.filter(({ id }) => id !== task.id);
  const update = useAction(TaskUpdateDocument, { feature: 'lines', inline: true });
  const { values, edits, edit, version, errors } = useDraft<Task & { pictureId?: string | null }>(
    task,
    update.errors,
  );
  const { predecessorIds } = values;

  async function submit() {
    const input = {
      centreId: centre.id,
      taskId: task.id,
      ...edits,
      version,
      pictureUrl: undefined,
    };
    if (await update.run({ input })) onClose();
  }

  return (
    <FormDialog
      title={t('edit', { name: task.name })}
      action={{ ...update, errors }}
      onSubmit={submit}
      onClose={onClose}
    >
      <TextField
        label={t('name')}
        name="name"
        isRequired
        value={values.name}
        onChange={(name) => edit({ name })}
      />
      <TextField
        label={t('instruction')}
        description={t('instructionHint')}
        name="instruction"
        rows={2}
        value={values.instruction ?? ''}
        onChange={(instruction) => edit({ instruction })}
      />
      <PictureField
        label={t('picture')}
        url={values.pictureUrl}
        onChange={(picture) =>
          edit({ pictureId: picture?.id ?? null, pictureUrl: picture?.url ?? null })
        }
      />
      <SecondsField
        label={t('standardTime')}
        description={t('standardTimeHint')}
        value={values.standardSeconds}
        onChange={(standardSeconds) => edit({ standardSeconds })}
      />
      <TaskSet
        label={t('after')}
        addLabel={t('addPredecessor')}
        tasks={others}
        chosenIds={predecessorIds}
        onAdd={(id) => edit({ predecessorIds: [...predecessorIds, id] })}
        onRemove={(id) => edit({ predecessorIds: predecessorIds.filter((other) => other !== id) })}
      />
    </FormDialog>
  );
}

function MoveDialog({ task, onClose }: TaskDialogProps) {
  const t = useTranslations('lines.tasks');
  const centre = useCentre();
  const { tasks } = useLine();
  const move = useAction(TaskMoveDocument, { inline: true });
  const [place, setPlace] = useState(tasks.indexOf(task) + 1);

  async function submit() {
    const aheadOfId = tasks.filter(({ id }) => id !== task.id)[place - 1]?.id;
    if (await move.run({ input: { centreId: centre.id, taskId: task.id, aheadOfId } })) onClose();
  }

  return (
    <FormDialog
      title={t('moveTitle', { name: task.name })}
      action={move}
      onSubmit={submit}
      onClose={onClose}
    >
      <NumberField
        label={t('place', { count: tasks.length })}
        description={t('placeHint')}
        autoFocus
        minValue={1}
        maxValue={tasks.length}
        step={1}
        value={place}
        onChange={(next) => setPlace(next ?? place)}
      />
    </FormDialog>
  );
}

/** Stays open after a refusal, which says whom to ask. */
function RemoveDialog({ task, onClose }: TaskDialogProps) {
  const t = useTranslations();
  const centre = useCentre();
  const remove = useAction(TaskRemoveDocument, { feature: 'lines', inline: true });
  const { id: taskId, version, name } = task;

  async function submit() {
    if (!(await remove.run({ input: { centreId: centre.id, taskId, version } }))) return;
    toast(t('lines.tasks.removed', { name }));
    onClose();
  }

  return (
    <FormDialog
      title={t('lines.tasks.removeTitle', { name })}
      submitLabel={t('lines.tasks.remove')}
      isDanger
      action={remove}
      onSubmit={submit}
      onClose={onClose}
    >
      <p>{t('lines.tasks.removeExplanation')}</p>
    </FormDialog>
  );
}
