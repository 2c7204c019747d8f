import { ChevronRight, History } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { PublishedPlansDocument, type PublishedPlansQuery } from '../../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../../graphql/index.ts';
import { useFormats } from '../../i18n/use-formats.ts';
import { Badge, Dialog, EmptyState, Pager } from '../../kit/index.ts';
import { chartStations, type Named, Yamazumi } from '../../plans/index.ts';
import { useDay } from '../day-context.tsx';
import { problemOf } from '../day.ts';

/** Every plan that a line has had on the floor, newest first. */
export function HistoryDialog({ line, onClose }: { line: Named; onClose: () => void }) {
  const t = useTranslations('today.history');
  const { centreId } = useDay().input;
  const [cursors, setCursors] = useState<readonly string[]>([]);
  const variables = { centreId, lineId: line.id, after: cursors.at(-1) };
  const query = useLiveQuery(PublishedPlansDocument, variables, ['PLANS']);
  return (
    <Dialog title={t('title', { line: line.name })} size="large" onClose={onClose}>
      <Loaded query={query}>
        {({
          centre: {
            publishedPlans: { nodes, nextCursor },
          },
        }) => (
          <>
            {nodes.length === 0 && (
              <EmptyState icon={History} title={t('empty')}>
                {t('emptyAdvice')}
              </EmptyState>
            )}
            <div className="divide-y">
              {nodes.map((plan) => (
                <Entry key={plan.id} plan={plan} />
              ))}
            </div>
            <Pager cursors={cursors} nextCursor={nextCursor} onChange={setCursors} />
          </>
        )}
      </Loaded>
    </Dialog>
  );
}

function Entry({ plan }: { plan: PublishedPlansQuery['centre']['publishedPlans']['nodes'][0] }) {
  const t = useTranslations('today');
  const format = useFormats();
  const { names } = useDay();
  const [isOpen, setIsOpen] = useState(false);
  const title = `${format.date(plan.date)}, ${format.hours(plan.from, plan.until)}`;
  return (
    <details className="group" onToggle={({ currentTarget }) => setIsOpen(currentTarget.open)}>
      <summary className="flex cursor-pointer list-none items-center gap-3 rounded-md py-2.5">
        <ChevronRight aria-hidden className="size-4 shrink-0 text-muted group-open:rotate-90" />
        <span className="min-w-0 flex-1">
          <span className="block font-semibold">{title}</span>
          <span className="text-sm text-muted">
            {plan.unitsPerHour !== null &&
              `${t('perHour', { units: format.number(plan.unitsPerHour, 1) })} · `}
            {plan.publishedAt &&
              t('publishedBy', {
                name: plan.publishedBy ?? '—',
                time: format.dateTime(plan.publishedAt),
              })}
          </span>
        </span>
        {plan.status === 'SUPERSEDED' && <Badge>{t('history.superseded')}</Badge>}
      </summary>
      {isOpen && (
        <Yamazumi label={title} stations={chartStations(problemOf(plan), plan.stations, names)} />
      )}
    </details>
  );
}
