'use client';

import { FileUp, Workflow } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef } from 'react';
import { TodayDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { EmptyState, LinkButton } from '../kit/index.ts';
import { useCentre, useDayAddress } from '../shell/index.ts';
import { LineCard } from './crew/line-card.tsx';
import { Unplaced } from './crew/unplaced.tsx';
import { DayProvider, useDay } from './day-context.tsx';
import { DayHeader } from './day-header.tsx';
import { DayNotices } from './day-notices.tsx';
import { LinePanel } from './plan/line-panel.tsx';
import { PublishBar } from './publishing/publish-bar.tsx';

export function TodayScreen() {
  const centre = useCentre();
  const { date, setDate } = useDayAddress();
  const query = useLiveQuery(TodayDocument, { centreId: centre.id, date });
  return (
    <>
      <DayHeader date={date} onDateChange={setDate} />
      <Loaded query={query}>
        {(data) =>
          data.centre.day.lines.length === 0 ? (
            <NoLines />
          ) : (
            <DayProvider key={date} read={data.centre}>
              <Lines />
            </DayProvider>
          )
        }
      </Loaded>
    </>
  );
}

/** Every line with its crew, and beside or below them the plan of one. */
function Lines() {
  const t = useTranslations('today');
  const { lines, isOver } = useDay();
  const { lineId, setLineId } = useDayAddress();
  const panel = useRef<HTMLDivElement>(null);
  const current = lines.find(({ line }) => line.id === lineId) ?? lines[0];

  function open(id: string) {
    setLineId(id);
    panel.current?.focus({ preventScroll: true });
    const top = panel.current?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > innerHeight / 2) panel.current?.scrollIntoView();
  }

  return (
    <div className="space-y-4">
      <DayNotices />
      <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[minmax(21rem,36%)_minmax(0,1fr)]">
        <section aria-label={t('crews')} className="grid grid-cols-1 gap-3 sm:max-lg:grid-cols-2">
          {!isOver && <p className="col-span-full -mb-1 text-sm text-muted">{t('tapWhoIsAway')}</p>}
          {lines.map((lineDay) => (
            <LineCard
              key={lineDay.line.id}
              lineDay={lineDay}
              isCurrent={lineDay === current}
              onOpen={() => open(lineDay.line.id)}
              onTap={() => setLineId(lineDay.line.id)}
            />
          ))}
          <Unplaced />
        </section>
        <div ref={panel} tabIndex={-1} className="-scroll-mt-16 outline-none!">
          {current && <LinePanel key={current.line.id} lineDay={current} onOpen={open} />}
        </div>
      </div>
      <PublishBar onOpen={open} />
    </div>
  );
}

function NoLines() {
  const t = useTranslations('today.noLines');
  const centre = useCentre();
  const canAdd = centre.can('LINE_WRITE');
  return (
    <EmptyState
      icon={Workflow}
      title={t('title')}
      action={
        canAdd && (
          <>
            <LinkButton variant="primary" icon={FileUp} href={centre.path('lines/import')}>
              {t('import')}
            </LinkButton>
            <LinkButton href={centre.path('lines')}>{t('add')}</LinkButton>
          </>
        )
      }
    >
      {t(canAdd ? 'next' : 'askEngineer')}
    </EmptyState>
  );
}
