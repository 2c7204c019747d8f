import {
  History,
  Monitor,
  MonitorOff,
  Pencil,
  Printer,
  Send,
  Sparkles,
  Workflow,
} from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { LineRebalanceDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { ExportPlanMenu } from '../../import/index.ts';
import { Button, Menu, MenuItem, MenuSeparator } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useDay } from '../day-context.tsx';
import { isOnTheFloor, type LineDay, type Period, shownIn } from '../day.ts';
import { PeriodEditor } from '../editor/period-editor.tsx';
import { HistoryDialog } from '../publishing/history-dialog.tsx';
import { usePublishing } from '../publishing/use-publishing.tsx';
import { WithdrawDialog } from '../publishing/withdraw.tsx';

interface LineActionsProps {
  lineDay: LineDay;
  period: Period | undefined;
  /** Keeps the period that starts then on show. */
  onWork: (from: string) => void;
}

export function LineActions({ lineDay, period, onWork }: LineActionsProps) {
  const t = useTranslations('today.actions');
  const centre = useCentre();
  const { date, input, canPlan } = useDay();
  const rebalance = useAction(LineRebalanceDocument, { feature: 'today' });
  const publishing = usePublishing([lineDay]);
  const [dialog, setDialog] = useState<'editor' | 'history' | 'withdraw' | null>(null);
  const close = () => setDialog(null);
  const { line, isSearching, publishablePlanIds } = lineDay;
  const shown = period && shownIn(period);

  function adjust({ from }: Period) {
    onWork(from);
    setDialog('editor');
  }

  return (
    <>
      {canPlan && period && (
        <Button
          icon={Pencil}
          isDisabled={isSearching || period.workerIds.length === 0}
          onPress={() => adjust(period)}
        >
          {t('adjust')}
        </Button>
      )}
      {shown && <ExportPlanMenu planId={shown.plan.id} />}
      <Menu label={t('more', { line: line.name })}>
        {canPlan && period && (
          <>
            <MenuItem
              icon={Sparkles}
              onAction={() => void rebalance.run({ input: { ...input, lineId: line.id } })}
            >
              {t('rebalance')}
            </MenuItem>
            {publishablePlanIds.length > 0 && !isSearching && (
              <MenuItem icon={Send} onAction={publishing.start}>
                {t('publish')}
              </MenuItem>
            )}
            {isOnTheFloor(period) && (
              <MenuItem icon={MonitorOff} onAction={() => setDialog('withdraw')}>
                {t('withdraw')}
              </MenuItem>
            )}
            <MenuSeparator />
          </>
        )}
        <MenuItem icon={Printer} href={centre.path(`print?date=${date}&line=${line.id}`)}>
          {t('print')}
        </MenuItem>
        <MenuItem icon={Monitor} href={centre.path('displays')}>
          {t('displays')}
        </MenuItem>
        <MenuItem icon={History} onAction={() => setDialog('history')}>
          {t('history')}
        </MenuItem>
        <MenuItem icon={Workflow} href={centre.path(`lines/${line.id}`)}>
          {t('line')}
        </MenuItem>
      </Menu>
      {publishing.dialog}
      {dialog === 'history' && <HistoryDialog line={line} onClose={close} />}
      {dialog === 'editor' && period && (
        <PeriodEditor lineDay={lineDay} period={period} onClose={close} />
      )}
      {dialog === 'withdraw' && period && (
        <WithdrawDialog lineDay={lineDay} period={period} onClose={close} />
      )}
    </>
  );
}
