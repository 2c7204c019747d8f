import { ArrowLeftRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { LoansCreateDocument } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Button, Notice } from '../../kit/index.ts';
import { unitsPerHour } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { useHours } from '../use-hours.ts';

export function LoanProposal() {
  const t = useTranslations('today.loans');
  const format = useFormats();
  const withHours = useHours();
  const { loanProposal, input, canPlan, names, lineName } = useDay();
  const lend = useAction(LoansCreateDocument, { feature: 'today' });
  if (!loanProposal) return null;

  const { from, until, loans, effects } = loanProposal;
  const pace = (cycleTime: number | null) =>
    format.number(cycleTime ? unitsPerHour(cycleTime) : 0, 1);
  const moves = loans.map(({ workerId, fromLineId, toLineId }) =>
    t(fromLineId ? 'move' : 'bring', {
      name: names.worker(workerId).name,
      from: lineName(fromLineId),
      to: lineName(toLineId),
    }),
  );

  function accept() {
    const made = loans.map(({ workerId, toLineId }) => ({ workerId, lineId: toLineId }));
    void lend.run({ input: { ...input, from, until, loans: made } });
  }

  return (
    <Notice
      icon={ArrowLeftRight}
      title={withHours(t('title', { moves: format.list(moves) }), loanProposal)}
      action={
        canPlan && (
          <Button isPending={lend.isPending} onPress={accept}>
            {t('accept', { count: loans.length })}
          </Button>
        )
      }
    >
      <p className="text-sm">
        {effects
          .map(({ lineId, cycleTimeBefore, cycleTimeAfter }) =>
            t(cycleTimeBefore === null ? 'starts' : cycleTimeAfter === null ? 'stops' : 'effect', {
              line: lineName(lineId),
              before: pace(cycleTimeBefore),
              after: pace(cycleTimeAfter),
            }),
          )
          .join(' ')}
      </p>
    </Notice>
  );
}
