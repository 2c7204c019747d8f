'use client';

import { FileUp, ListChecks } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { EmptyState, LinkButton } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useLine } from '../line.ts';
import { NoTasks } from '../no-tasks.tsx';
import { TaskPager, useTaskPage } from '../task-pager.tsx';
import { NewTaskForm } from './new-task-form.tsx';
import { TASK_DIALOGS, type TaskDialogKind } from './task-dialogs.tsx';
import { TaskTable } from './task-table.tsx';

const PAGE_SIZE = 100;

export function TasksScreen() {
  const t = useTranslations('lines');
  const centre = useCentre();
  const line = useLine();
  const page = useTaskPage(line.tasks, PAGE_SIZE);
  const [open, setOpen] = useState<{ kind: TaskDialogKind; taskId: string } | null>(null);
  const openTask = line.tasks.find(({ id }) => id === open?.taskId);
  const OpenDialog = open && TASK_DIALOGS[open.kind];
  const canEdit = centre.can('LINE_WRITE');
  if (line.tasks.length === 0 && !canEdit) return <NoTasks />;

  return (
    <div className="space-y-4">
      <TaskPager page={page} />
      {line.tasks.length > 0 ? (
        <TaskTable tasks={page.tasks} onOpen={(kind, taskId) => setOpen({ kind, taskId })} />
      ) : (
        <EmptyState
          icon={ListChecks}
          title={t('tasks.empty')}
          action={
            <LinkButton icon={FileUp} href={centre.path(`lines/import?line=${line.id}`)}>
              {t('list.import')}
            </LinkButton>
          }
        >
          {t('tasks.emptyHint')}
        </EmptyState>
      )}
      {canEdit && <NewTaskForm onAdded={page.showEnd} />}
      {OpenDialog && openTask && <OpenDialog task={openTask} onClose={() => setOpen(null)} />}
    </div>
  );
}
