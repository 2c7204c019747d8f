import { Printer, Send } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button, LinkButton } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useDay } from '../day-context.tsx';
import { needsAttention, standingOfLine } from '../day.ts';
import { usePublishing } from './use-publishing.tsx';

/** Stays in view, says how the day stands, and publishes all that is ready in one tap. */
export function PublishBar({ onOpen }: { onOpen: (lineId: string) => void }) {
  const t = useTranslations('today.publish');
  const centre = useCentre();
  const { date, lines, isOver, canPlan } = useDay();
  const publishing = usePublishing(lines);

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
    <div className="sticky bottom-18 z-10 flex min-h-15 items-center gap-3 rounded-card border bg-surface py-2 pr-2 pl-4 shadow-overlay md:bottom-3 print:hidden">
      <div className="flex min-w-0 flex-1 flex-wrap items-center gap-x-4 leading-tight">
        <p role="status" className="font-bold">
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
    </div>
  );
}
