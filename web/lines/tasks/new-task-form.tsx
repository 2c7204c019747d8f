import { Plus } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { TaskCreateDocument } from '../../generated/graphql.ts';
import { useAction, useQueue } from '../../graphql/index.ts';
import { Button, Form, TextField } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useLine } from '../line.ts';

/** Empties at once, so that a list can be typed name after name without waiting. */
export function NewTaskForm({ onAdded }: { onAdded: () => void }) {
  const t = useTranslations('lines.tasks');
  const centre = useCentre();
  const line = useLine();
  const create = useAction(TaskCreateDocument, { feature: 'lines' });
  const enqueue = useQueue();
  const [name, setName] = useState('');

  async function submit() {
    if (name.trim() === '') return;
    setName('');
    const input = { centreId: centre.id, lineId: line.id, name };
    if (await enqueue(() => create.run({ input }))) onAdded();
    else setName((typedSince) => typedSince || name);
  }

  return (
    <Form onSubmit={submit}>
      <div className="flex max-w-2xl items-end gap-2">
        <TextField
          label={t('newTask')}
          placeholder={t('newTaskHint')}
          value={name}
          onChange={setName}
          className="flex-1"
        />
        <Button type="submit" variant="primary" icon={Plus}>
          {t('add')}
        </Button>
      </div>
    </Form>
  );
}
