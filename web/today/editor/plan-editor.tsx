import { Redo2, Sparkles, Undo2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type KeyboardEvent, useState, useTransition } from 'react';
import { checkPlan } from '../../../solver/checker/index.ts';
import type { Station } from '../../../solver/model/plan.ts';
import type { Problem } from '../../../solver/model/problem.ts';
import { Button, ConfirmDialog, Dialog, IconButton } from '../../kit/index.ts';
import type { Names } from '../../plans/index.ts';
import { Bench } from './bench.tsx';
import { type Board, BoardContext } from './board.ts';
import { Hand } from './hand.tsx';
import { type Piece, placesOf } from './moves.ts';
import { StationCard } from './station-card.tsx';
import { useHistory } from './use-history.ts';
import { Verdict } from './verdict.tsx';

export interface Edit {
  readonly stations: readonly Station[];
  /** The ids of tasks that stay with their worker, and of workers who stay at their station. */
  readonly pinned: readonly string[];
}

interface PlanEditorProps {
  title: string;
  problem: Problem;
  names: Names;
  stations: readonly Station[];
  /** Such a plan is worth keeping even unchanged: that brings it up to date. */
  isOutOfDate: boolean;
  /** Both resolve to whether they succeeded. After a failure the editor stays open. */
  onSave: (edit: Edit) => Promise<boolean>;
  onRebalance: (edit: Edit) => Promise<boolean>;
  onClose: () => void;
}

/** Moves are checked in the browser, at once, by the checker that also guards publishing. */
export function PlanEditor({
  title,
  problem,
  names,
  onSave,
  onRebalance,
  onClose,
  ...props
}: PlanEditorProps) {
  const t = useTranslations('today.editor');
  const [original] = useState(props.stations);
  const history = useHistory<Edit>({ stations: original, pinned: [] });
  const [held, hold] = useState<Piece | null>(null);
  const [lastMoved, setLastMoved] = useState<Piece | null>(null);
  const [isLeaving, setIsLeaving] = useState(false);
  const [isSaving, startSaving] = useTransition();
  const [isRebalancing, startRebalancing] = useTransition();

  const edit = history.value;
  const check = checkPlan(problem, edit.stations);
  const isChanged = edit.stations !== original;

  function record(changed: Partial<Edit>) {
    history.set({ ...edit, ...changed });
    setLastMoved(held);
    hold(null);
  }
  function togglePins(ids: readonly string[]) {
    const others = edit.pinned.filter((id) => !ids.includes(id));
    record({ pinned: ids.every((id) => edit.pinned.includes(id)) ? others : [...others, ...ids] });
  }
  const board: Board = {
    problem,
    names,
    check,
    held,
    hold,
    putDown: (stations) => record({ stations }),
    lastMoved,
    pinned: edit.pinned,
    togglePins,
  };

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'Escape' && held) {
      event.stopPropagation();
      hold(null);
    } else if (event.key.toLowerCase() === 'z' && (event.ctrlKey || event.metaKey)) {
      (event.shiftKey ? history.redo : history.undo)?.();
    }
  }
  const finishWith = (action: typeof onSave) => async () => {
    if (await action({ ...edit, stations: check.plan.stations })) onClose();
  };

  const footer = held ? (
    <Hand piece={held} />
  ) : (
    <div className="flex flex-wrap items-center justify-end gap-2">
      <IconButton
        icon={Undo2}
        label={t('undo')}
        isDisabled={!history.undo}
        onPress={history.undo}
      />
      <IconButton
        icon={Redo2}
        label={t('redo')}
        isDisabled={!history.redo}
        onPress={history.redo}
        className="mr-auto"
      />
      {edit.pinned.length > 0 && (
        <Button
          icon={Sparkles}
          isPending={isRebalancing}
          onPress={() => startRebalancing(finishWith(onRebalance))}
        >
          {t('rebalance')}
        </Button>
      )}
      <Button
        variant="primary"
        isDisabled={!isChanged && !props.isOutOfDate}
        isPending={isSaving}
        onPress={() => startSaving(finishWith(onSave))}
      >
        {t('save')}
      </Button>
    </div>
  );

  return (
    <BoardContext value={board}>
      <div className="contents" onKeyDownCapture={onKeyDown}>
        <Dialog
          title={title}
          size="full"
          onClose={isChanged ? () => setIsLeaving(true) : onClose}
          footer={
            <>
              <Verdict cycleTimeBefore={checkPlan(problem, original).plan.cycleTime} />
              {footer}
            </>
          }
        >
          <p className="-mt-2 text-muted">{t('help')}</p>
          <div className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-2.5">
            {placesOf(problem, check.plan.stations).map((place) => (
              <StationCard key={place.number} place={place} />
            ))}
            <Bench />
          </div>
        </Dialog>
      </div>
      {isLeaving && (
        <ConfirmDialog
          title={t('discard.title')}
          confirmLabel={t('discard.confirm')}
          onConfirm={onClose}
          onClose={() => setIsLeaving(false)}
        >
          {t('discard.description')}
        </ConfirmDialog>
      )}
    </BoardContext>
  );
}
