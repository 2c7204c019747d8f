import { History, Sparkles } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { LineRebalanceDocument, type TodayDifferenceFragment } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Button, Notice } from '../../kit/index.ts';
import { useStoredRuleWording } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import type { LineDay } from '../day.ts';

const MOST_NAMED = 4;

interface OutOfDateProps {
  lineDay: LineDay;
  differences: readonly TodayDifferenceFragment[];
}

/** Says what has changed since a plan was made. */
export function OutOfDate({ lineDay, differences }: OutOfDateProps) {
  const t = useTranslations('today.outOfDate');
  const plans = useTranslations('plans');
  const format = useFormats();
  const word = useStoredRuleWording();
  if (differences.length === 0) return null;

  const some = (names: readonly string[]) =>
    format.list(
      names.length > MOST_NAMED + 1
        ? [...names.slice(0, MOST_NAMED), t('others', { count: names.length - MOST_NAMED })]
        : names,
    );
  return (
    <Notice
      tone="warning"
      icon={History}
      title={t('title')}
      action={<RebalanceButton lineDay={lineDay} label={t('rebalance')} />}
    >
      {differences.map(({ kind, workers, tasks, rules }) => (
        <p key={kind} className="text-sm">
          {t(kind, {
            workerCount: workers.length,
            ruleCount: rules.length,
            workers: some(workers.map(({ name }) => name)),
            tasks: some(tasks.map(({ name }) => plans('quoted', { name }))),
            rules: rules.map(word).join('; '),
          })}
        </p>
      ))}
    </Notice>
  );
}

export function RebalanceButton({ lineDay, label }: { lineDay: LineDay; label: string }) {
  const { input, canPlan } = useDay();
  const rebalance = useAction(LineRebalanceDocument, { feature: 'today' });
  if (!canPlan) return null;
  return (
    <Button
      icon={Sparkles}
      isPending={rebalance.isPending}
      onPress={() => void rebalance.run({ input: { ...input, lineId: lineDay.line.id } })}
    >
      {label}
    </Button>
  );
}
