import { useTranslations } from 'next-intl';
import { LoansCreateDocument, type TodayQuery } from '../../generated/graphql.ts';
import { useAction } from '../../graphql/index.ts';
import { Avatar, ConfirmDialog, Table } from '../../kit/index.ts';
import { useOutputWording } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { useHours } from '../use-hours.ts';

export type LoanProposal = NonNullable<TodayQuery['centre']['day']['loanProposal']>;

/** Who would move, and what that does to each line. */
export function LoansDialog({
  proposal,
  onClose,
}: {
  proposal: LoanProposal;
  onClose: () => void;
}) {
  const t = useTranslations('today.loans');
  const outputOf = useOutputWording();
  const withHours = useHours();
  const { input, names, lineName } = useDay();
  const lend = useAction(LoansCreateDocument, { feature: 'today' });
  const { from, until, loans, effects } = proposal;
  const pace = (cycleTime: number | null) => (cycleTime ? outputOf(cycleTime) : t('stopped'));

  function accept() {
    const made = loans.map(({ workerId, toLineId }) => ({ workerId, lineId: toLineId }));
    return lend.run({ input: { ...input, from, until, loans: made } });
  }

  return (
    <ConfirmDialog
      title={withHours(t('title', { count: loans.length }), proposal)}
      variant="primary"
      confirmLabel={t('accept', { count: loans.length })}
      onConfirm={accept}
      onClose={onClose}
    >
      <ul className="space-y-3">
        {loans.map(({ workerId, fromLineId, toLineId }) => {
          const { name, pictureUrl } = names.worker(workerId);
          const lines = { from: lineName(fromLineId), to: lineName(toLineId) };
          return (
            <li key={workerId} className="flex items-center gap-3">
              <Avatar name={name} pictureUrl={pictureUrl} />
              <p className="min-w-0 leading-snug">
                <b className="block">{name}</b> {t(fromLineId ? 'move' : 'bring', lines)}
              </p>
            </li>
          );
        })}
      </ul>
      <Table
        label={t('perHour')}
        rows={effects}
        rowKey={({ lineId }) => lineId}
        columns={[
          { header: t('perHour'), cell: ({ lineId }) => lineName(lineId) },
          { header: t('before'), isNumeric: true, cell: (line) => pace(line.cycleTimeBefore) },
          {
            header: t('after'),
            isNumeric: true,
            cell: (line) => <b>{pace(line.cycleTimeAfter)}</b>,
          },
        ]}
      />
    </ConfirmDialog>
  );
}
