import { CalendarClock, CalendarX, ListX, Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useEffectEvent } from 'react';
import { DayPrepareDocument, RulesSetAsideDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { Button, Notice } from '../kit/index.ts';
import { useStoredRuleWording } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';
import { useDay } from './day-context.tsx';
import { useCanSetAside } from './use-can-set-aside.ts';

/** What concerns the whole day rather than one line. */
export function DayNotices() {
  const t = useTranslations('today.day');
  const { isOver } = useDay();
  if (isOver) return <Notice tone="neutral">{t('over')}</Notice>;
  return (
    <>
      <Preparation />
      <RulesSetAside />
    </>
  );
}

/** Opening today plans it. Leafing through other days does not, so there it takes a tap. */
function Preparation() {
  const t = useTranslations('today.day');
  const { today } = useCentre();
  const { date, input, needsPreparing, isWorkingDay, canPlan } = useDay();
  const prepare = useAction(DayPrepareDocument, { feature: 'today' });
  const isDue = needsPreparing && canPlan && isWorkingDay && date === today;
  const start = useEffectEvent(() => prepare.run({ input }));
  useEffect(() => {
    if (isDue) void start();
  }, [isDue]);

  if (!needsPreparing || (isDue && prepare.errors.length === 0)) return null;
  return (
    <Notice
      icon={isWorkingDay ? CalendarClock : CalendarX}
      action={
        canPlan && (
          <Button
            variant="primary"
            icon={Sparkles}
            isPending={prepare.isPending}
            onPress={() => void prepare.run({ input })}
          >
            {t(isWorkingDay ? 'prepare' : 'prepareAnyway')}
          </Button>
        )
      }
    >
      {t(isWorkingDay ? 'unplanned' : 'closed')}
    </Notice>
  );
}

function RulesSetAside() {
  const t = useTranslations('today.setAside');
  const word = useStoredRuleWording();
  const canSetAside = useCanSetAside();
  const { input, rulesSetAside } = useDay();
  const restore = useAction(RulesSetAsideDocument, { feature: 'today' });
  return rulesSetAside.map((rule) => (
    <Notice
      key={rule.id}
      tone="warning"
      icon={ListX}
      action={
        canSetAside(rule) && (
          <Button
            size="small"
            onPress={() =>
              void restore.run({ input: { ...input, ruleIds: [rule.id], aside: false } })
            }
          >
            {t('restore')}
          </Button>
        )
      }
    >
      {t('notice', { rule: word(rule) })}
    </Notice>
  ));
}
