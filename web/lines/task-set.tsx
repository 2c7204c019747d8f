import { Plus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { IconButton } from '../kit/index.ts';
import type { Task } from './line.ts';
import { TaskPicker } from './task-picker.tsx';

interface TaskSetProps {
  label: string;
  addLabel: string;
  /** All that may be in the set. */
  tasks: readonly Task[];
  chosenIds: readonly string[];
  isReadOnly?: boolean;
  onAdd: (id: string) => unknown;
  onRemove: (id: string) => unknown;
}

/** A few of a line's tasks, such as those that another one waits for. */
export function TaskSet(props: TaskSetProps) {
  const { label, addLabel, tasks, chosenIds, isReadOnly, onAdd, onRemove } = props;
  const t = useTranslations('lines.order');
  const chosen = new Set(chosenIds);
  return (
    <fieldset className="min-w-0 space-y-2">
      <legend className="text-sm font-semibold">{label}</legend>
      {chosen.size === 0 && isReadOnly && <p className="text-muted">{t('none')}</p>}
      <ul className="flex flex-wrap gap-1.5 empty:hidden">
        {tasks
          .filter(({ id }) => chosen.has(id))
          .map(({ id, name }) => (
            <li
              key={id}
              className="flex min-h-9 min-w-0 items-center rounded-control bg-brand-soft"
            >
              <span className="min-w-0 px-3 py-1 not-last:pr-0">{name}</span>
              {!isReadOnly && (
                <IconButton
                  icon={X}
                  size="small"
                  label={t('takeOut', { name })}
                  onPress={() => onRemove(id)}
                />
              )}
            </li>
          ))}
      </ul>
      {!isReadOnly && (
        <TaskPicker
          label={addLabel}
          icon={Plus}
          tasks={tasks.filter(({ id }) => !chosen.has(id))}
          onPick={onAdd}
        />
      )}
    </fieldset>
  );
}
