import { ChevronDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { Labelled } from '../kit/field.tsx';
import { OPTION_CLASSES, Popover } from '../kit/popover.tsx';
import { type Task, tasksMatching } from './line.ts';

/** Typing narrows a longer list down. */
const MOST_SHOWN = 100;

interface TaskPickerProps {
  label: string;
  tasks: readonly Task[];
  onPick: (task: Task) => void;
}

/** Picks a task by typing or from a list, and is then empty again. */
export function TaskPicker({ label, tasks, onPick }: TaskPickerProps) {
  const t = useTranslations('lines.pager');
  const [text, setText] = useState('');
  return (
    <Aria.ComboBox
      items={tasksMatching(tasks, text).slice(0, MOST_SHOWN)}
      inputValue={text}
      onInputChange={setText}
      value={null}
      onChange={(key) => {
        const picked = tasks.find(({ id }) => id === key);
        setText('');
        if (picked) onPick(picked);
      }}
      allowsEmptyCollection
    >
      <Labelled label={label} isLabelHidden>
        <Aria.Group className="relative">
          <Aria.Input placeholder={label} className="control pr-11" />
          <Aria.Button className="absolute inset-y-0 right-0 grid w-11 cursor-pointer place-items-center">
            <ChevronDown aria-hidden className="size-5 text-muted" />
          </Aria.Button>
        </Aria.Group>
      </Labelled>
      <Popover placement="bottom start" className="w-(--trigger-width)">
        <Aria.ListBox<Task>
          renderEmptyState={() => <p className="px-3 py-2 text-muted">{t('noMatch')}</p>}
        >
          {({ name }) => <Aria.ListBoxItem className={OPTION_CLASSES}>{name}</Aria.ListBoxItem>}
        </Aria.ListBox>
      </Popover>
    </Aria.ComboBox>
  );
}
