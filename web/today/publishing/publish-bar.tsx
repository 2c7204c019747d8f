import { Printer, Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Button, LinkButton } from '../../kit/index.ts';
import { PageFooter, useCentre } from '../../shell/index.ts';
import { type LoanProposal, LoansDialog } from '../crew/loans-dialog.tsx';
import { useDay } from '../day-context.tsx';
import { needsAttention, standingOfLine } from '../day.ts';
import { usePublishing } from './use-publishing.tsx';

/**
 * Says how the day stands, and publishes all that is ready in one tap. What comes and goes with
 * each tap on a person is here, because above the people it would move them under the finger.
 */
export function PublishBar({ onOpen }: { onOpen: (lineId: string) => void }) {
  const t = useTranslations('today.publish');
  const centre = useCentre();
  const { date, lines, isOver, canPlan, loanProposal, isSearchingLoans } = useDay();
  const publishing = usePublishing(lines);
  const [proposal, setProposal] = useState<LoanProposal | null>(null);

  const standings = lines.map((lineDay) => standingOfLine(lineDay, isOver));
  const troubled = lines.filter((lineDay) => needsAttention(standingOfLine(lineDay, isOver)));
  const ready = lines.filter(({ publishablePlanIds }) => publishablePlanIds.length > 0).length;
  const published = standings.filter((standing) => standing === 'PUBLISHED').length;
  const isSearching = standings.includes('SEARCHING');
  const [firstTroubled] = troubled;
  if (isOver || (!isSearching && ready + published + troubled.length === 0)) return null;

  const summary = () => {
    if (isSearching) return t('searching');
    if (ready > 0) return t('ready', { count: ready });
    return published === lines.length ? t('allPublished') : t('published', { count: published });
  };
  return (
    <PageFooter>
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-4 leading-tight">
        <p role="status" className="font-bold max-sm:w-full max-sm:text-sm">
          {summary()}
        </p>
        {firstTroubled && (
          <button
            type="button"
            className="link min-h-6 text-left text-sm text-danger"
            onClick={() => onOpen(firstTroubled.line.id)}
          >
            {t('troubled', { line: firstTroubled.line.name, others: troubled.length - 1 })}
          </button>
        )}
        {canPlan && isSearchingLoans && !loanProposal && (
          <p className="text-sm text-muted">{t('searchingLoans')}</p>
        )}
        {canPlan && loanProposal && (
          <button
            type="button"
            className="link min-h-6 text-left text-sm"
            onClick={() => setProposal(loanProposal)}
          >
            {t('loans', { count: loanProposal.loans.length })}
          </button>
        )}
      </div>
      {canPlan && (isSearching || ready > 0) ? (
        <Button
          variant="primary"
          icon={Send}
          isDisabled={isSearching}
          isPending={publishing.isPending}
          onPress={publishing.start}
        >
          {t('publish')}
        </Button>
      ) : (
        published > 0 && (
          <LinkButton icon={Printer} href={centre.path(`print?date=${date}`)}>
            {t('print')}
          </LinkButton>
        )
      )}
      {publishing.dialog}
      {proposal && <LoansDialog proposal={proposal} onClose={() => setProposal(null)} />}
    </PageFooter>
  );
}
