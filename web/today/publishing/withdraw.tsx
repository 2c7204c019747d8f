import { Monitor } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { PlanWithdrawDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { Button, ConfirmDialog, Notice } from '../../kit/index.ts';
import { useDay } from '../day-context.tsx';
import { isOnTheFloor, type PeriodProps } from '../day.ts';
import { useHours } from '../use-hours.ts';

export function WithdrawDialog({
  lineDay,
  period,
  onClose,
}: PeriodProps & { onClose: () => void }) {
  const t = useTranslations('today.withdraw');
  const withHours = useHours();
  const { input } = useDay();
  const withdraw = useAction(PlanWithdrawDocument, { feature: 'today' });
  const { id: lineId, name } = lineDay.line;
  return (
    <ConfirmDialog
      title={withHours(t('title', { line: name }), period)}
      confirmLabel={t('confirm')}
      onConfirm={() => withdraw.run({ input: { ...input, lineId, at: period.from } })}
      onClose={onClose}
    >
      {t('description')}
    </ConfirmDialog>
  );
}

/** For a line that cannot run, while the floor still sees a plan for it. */
export function WithdrawNotice(props: PeriodProps) {
  const t = useTranslations('today.withdraw');
  const { canPlan } = useDay();
  const [isAsking, setIsAsking] = useState(false);
  if (!isOnTheFloor(props.period)) return null;
  return (
    <>
      <Notice
        tone="warning"
        icon={Monitor}
        action={canPlan && <Button onPress={() => setIsAsking(true)}>{t('confirm')}</Button>}
      >
        {t('stillShown')}
      </Notice>
      {isAsking && <WithdrawDialog {...props} onClose={() => setIsAsking(false)} />}
    </>
  );
}
