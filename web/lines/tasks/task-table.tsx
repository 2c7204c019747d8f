import { ArrowDown, ArrowUp, ArrowUpDown, Pencil, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { TaskMoveDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { type Column, IconButton, Menu, MenuItem, Table } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { type Task, useLine } from '../line.ts';
import type { TaskDialogKind } from './task-dialogs.tsx';

interface TaskTableProps {
  tasks: readonly Task[];
  onOpen: (kind: TaskDialogKind, taskId: string) => void;
}

export function TaskTable({ tasks, onOpen }: TaskTableProps) {
  const t = useTranslations('lines.tasks');
  const format = useFormats();
  const centre = useCentre();
  const all = useLine().tasks;
  const move = useAction(TaskMoveDocument);
  const names = new Map(all.map(({ id, name }) => [id, name]));

  function actionsOf(task: Task) {
    const { id: taskId, name } = task;
    const index = all.indexOf(task);
    const moveAheadOf = (next: Task | undefined) =>
      void move.run({ input: { centreId: centre.id, taskId, aheadOfId: next?.id } });
    return (
      <div className="-my-1.5 -mr-2 flex justify-end">
        <IconButton
          icon={Pencil}
          label={t('edit', { name })}
          onPress={() => onOpen('edit', taskId)}
        />
        <Menu label={t('more', { name })}>
          <MenuItem
            icon={ArrowUp}
            isDisabled={index === 0}
            onAction={() => moveAheadOf(all[index - 1])}
          >
            {t('moveUp')}
          </MenuItem>
          <MenuItem
            icon={ArrowDown}
            isDisabled={index === all.length - 1}
            onAction={() => moveAheadOf(all[index + 2])}
          >
            {t('moveDown')}
          </MenuItem>
          <MenuItem icon={ArrowUpDown} onAction={() => onOpen('move', taskId)}>
            {t('moveTo')}
          </MenuItem>
          <MenuItem icon={Trash2} isDanger onAction={() => onOpen('remove', taskId)}>
            {t('remove')}
          </MenuItem>
        </Menu>
      </div>
    );
  }

  const columns: Column<Task>[] = [
    { header: t('task'), cell: (task) => <TaskName task={task} number={all.indexOf(task) + 1} /> },
    {
      header: t('after'),
      className: 'text-muted max-sm:hidden',
      cell: ({ predecessorIds }) => (
        <span className="line-clamp-3">{predecessorIds.map((id) => names.get(id)).join(', ')}</span>
      ),
    },
    {
      header: t('standardTime'),
      isNumeric: true,
      className: 'whitespace-nowrap max-sm:hidden',
      cell: ({ standardSeconds }) => standardSeconds != null && format.seconds(standardSeconds),
    },
  ];
  if (centre.can('LINE_WRITE')) {
    columns.push({ header: t('actions'), isHeaderHidden: true, className: 'w-0', cell: actionsOf });
  }
  return <Table label={t('title')} columns={columns} rows={tasks} rowKey={({ id }) => id} />;
}

function TaskName({ task, number }: { task: Task; number: number }) {
  return (
    <div className="flex items-center gap-3">
      <span className="min-w-5 shrink-0 text-right text-sm font-normal text-muted tabular-nums">
        {number}
      </span>
      {task.pictureUrl && (
        <img
          src={task.pictureUrl}
          alt=""
          loading="lazy"
          className="size-11 rounded-lg object-cover"
        />
      )}
      <div className="min-w-0 wrap-anywhere">
        {task.name}
        {task.instruction && (
          <p className="line-clamp-2 max-w-xl text-sm font-normal text-muted">{task.instruction}</p>
        )}
      </div>
    </div>
  );
}
