'use client';

import { Search } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  PrecedenceAddDocument,
  type PrecedenceInput,
  PrecedenceRemoveDocument,
} from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { Card, toast } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useLine } from '../line.ts';
import { NoTasks } from '../no-tasks.tsx';
import { TaskPicker } from '../task-picker.tsx';
import { TaskSet } from '../task-set.tsx';
import { ChainButton } from './chain-button.tsx';
import { Graph } from './graph.tsx';
import { RemoveArrowDialog } from './remove-arrow-dialog.tsx';

export function OrderScreen() {
  const t = useTranslations('lines.order');
  const centre = useCentre();
  const { tasks } = useLine();
  const adding = useAction(PrecedenceAddDocument, { feature: 'lines' });
  const removing = useAction(PrecedenceRemoveDocument, { feature: 'lines' });
  const [chosenId, setChosenId] = useState<string | null>(null);
  const [arrow, setArrow] = useState<PrecedenceInput | null>(null);
  const chosen = tasks.find(({ id }) => id === chosenId) ?? tasks[0];
  if (!chosen) return <NoTasks />;

  const isReadOnly = !centre.can('LINE_WRITE');
  const others = tasks.filter((task) => task !== chosen);
  const successors = tasks.filter(({ predecessorIds }) => predecessorIds.includes(chosen.id));
  const add = (precedence: PrecedenceInput) =>
    adding.run({ input: { centreId: centre.id, ...precedence } });

  async function remove(precedence: PrecedenceInput) {
    if (await removing.run({ input: { centreId: centre.id, ...precedence } })) {
      toast(t('removed'), { onUndo: () => add(precedence) });
    }
  }

  return (
    <div className="space-y-4">
      <div className="flex flex-wrap items-center justify-between gap-3">
        <p className="max-w-2xl text-muted">
          {t('explanation')} {!isReadOnly && t('howToEdit')}
        </p>
        {!isReadOnly && tasks.length > 1 && <ChainButton />}
      </div>
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[1fr_20rem]">
        <Graph
          tasks={tasks}
          chosenId={chosen.id}
          isReadOnly={isReadOnly}
          onChoose={setChosenId}
          onConnect={add}
          onArrowClick={setArrow}
        />
        <Card
          className="lg:sticky lg:top-4"
          title={chosen.name}
          actions={
            <TaskPicker label={t('choose')} icon={Search} tasks={tasks} onPick={setChosenId} />
          }
        >
          <div className="space-y-5">
            <TaskSet
              label={t('after')}
              addLabel={t('addEarlier')}
              tasks={others}
              chosenIds={chosen.predecessorIds}
              isReadOnly={isReadOnly}
              onAdd={(beforeId) => add({ beforeId, afterId: chosen.id })}
              onRemove={(beforeId) => remove({ beforeId, afterId: chosen.id })}
            />
            <TaskSet
              label={t('before')}
              addLabel={t('addLater')}
              tasks={others}
              chosenIds={successors.map(({ id }) => id)}
              isReadOnly={isReadOnly}
              onAdd={(afterId) => add({ beforeId: chosen.id, afterId })}
              onRemove={(afterId) => remove({ beforeId: chosen.id, afterId })}
            />
          </div>
        </Card>
      </div>
      {arrow && (
        <RemoveArrowDialog
          arrow={arrow}
          onConfirm={() => remove(arrow)}
          onClose={() => setArrow(null)}
        />
      )}
    </div>
  );
}
