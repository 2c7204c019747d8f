import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { LineRebalanceDocument, PlanDraftSaveDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useDay } from '../day-context.tsx';
import { type PeriodProps, problemOf, shownIn } from '../day.ts';
import { useHours } from '../use-hours.ts';
import { pinsOf, withinProblem } from './moves.ts';
import { type Edit, PlanEditor } from './plan-editor.tsx';

/** The editor, on the plan that a period shows. */
export function PeriodEditor({
  lineDay,
  onClose,
  ...props
}: PeriodProps & { onClose: () => void }) {
  const t = useTranslations('today.editor');
  const withHours = useHours();
  const day = useDay();
  const save = useAction(PlanDraftSaveDocument, { feature: 'today' });
  const rebalance = useAction(LineRebalanceDocument, { feature: 'today' });
  // As it was on opening, so that saving cannot replace a colleague's draft unseen.
  const [period] = useState(props.period);

  const problem = problemOf(period);
  const shown = shownIn(period);
  const input = { ...day.input, lineId: lineDay.line.id, at: period.from };

  async function keep(edit: Edit) {
    const stations = edit.stations.map(({ number, workers, tasks }) => ({
      number,
      workerIds: [...workers],
      taskIds: [...tasks],
    }));
    const replacedDraftId = period.plans.find(({ plan }) => plan.status === 'DRAFT')?.plan.id;
    return (await save.run({ input: { ...input, stations, replacedDraftId } })) !== null;
  }

  async function solveTheRest({ stations, pinned }: Edit) {
    return (await rebalance.run({ input: { ...input, pins: pinsOf(stations, pinned) } })) !== null;
  }

  return (
    <PlanEditor
      title={withHours(t('title', { line: lineDay.line.name }), period)}
      problem={problem}
      names={day.names}
      stations={withinProblem(problem, shown?.plan.stations ?? [])}
      isOutOfDate={shown !== undefined && shown.outOfDate.length > 0}
      onSave={keep}
      onRebalance={solveTheRest}
      onClose={onClose}
    />
  );
}
