import type { LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { Button, MenuItem, Popover, SearchField } from '../kit/index.ts';
import { type Task, tasksMatching } from './line.ts';

/** A shorter list needs no search, which on a tablet would bring up the keyboard. */
const SEARCHABLE_FROM = 12;
/** Typing narrows a longer list down. */
const MOST_SHOWN = 100;

interface ChoiceProps {
  tasks: readonly Task[];
  onPick: (taskId: string) => void;
}

export function TaskPicker({
  label,
  icon,
  ...choice
}: ChoiceProps & { label: string; icon: LucideIcon }) {
  return (
    <Aria.MenuTrigger>
      <Button variant="quiet" size="small" icon={icon} isDisabled={choice.tasks.length === 0}>
        {label}
      </Button>
      <Popover placement="bottom start" className="flex w-72 flex-col gap-1.5">
        <Choices {...choice} />
      </Popover>
    </Aria.MenuTrigger>
  );
}

function Choices({ tasks, onPick }: ChoiceProps) {
  const t = useTranslations('lines.pager');
  const [text, setText] = useState('');
  const matching = tasksMatching(tasks, text);
  const menu = (
    <Aria.Menu
      items={matching.slice(0, MOST_SHOWN)}
      renderEmptyState={() => <p className="px-3 py-2 text-muted">{t('noMatch')}</p>}
      className="max-h-80 overflow-auto outline-none!"
    >
      {({ id, name }) => <MenuItem onAction={() => onPick(id)}>{name}</MenuItem>}
    </Aria.Menu>
  );
  if (tasks.length < SEARCHABLE_FROM) return menu;
  return (
    <Aria.Autocomplete inputValue={text} onInputChange={setText}>
      <SearchField label={t('search')} autoFocus />
      {menu}
      {matching.length > MOST_SHOWN && <p className="px-3 text-sm text-muted">{t('more')}</p>}
    </Aria.Autocomplete>
  );
}
