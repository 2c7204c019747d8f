'use client';

import { ScrollText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import {
  AuditEntriesDocument,
  type AuditEntryFragment,
  type AuditFilter,
} from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Button, EmptyState, Pager } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { AuditFilters } from './audit-filters.tsx';
import { useAuditWording } from './use-audit-wording.ts';

/** A year that is still being typed, such as 0020, filters nothing yet. */
const whenWhole = (date: string | null | undefined) =>
  date && /^(19|2[01])/.test(date) ? date : null;

export function AuditScreen() {
  const t = useTranslations('audit');
  const [filter, setFilter] = useState<AuditFilter>({});
  const [cursors, setCursors] = useState<string[]>([]);
  const query = useLiveQuery(AuditEntriesDocument, {
    centreId: useCentre().id,
    filter: { ...filter, from: whenWhole(filter.from), until: whenWhole(filter.until) },
    after: cursors.at(-1) ?? null,
  });

  function narrow(next: AuditFilter) {
    setFilter(next);
    setCursors([]);
  }

  const isFiltered = Object.values(filter).some(Boolean);
  const showAll = <Button onPress={() => narrow({})}>{t('showAll')}</Button>;
  return (
    <>
      <AuditFilters filter={filter} onChange={narrow} />
      <Loaded query={query}>
        {({
          centre: {
            auditEntries: { nodes, nextCursor },
          },
        }) =>
          nodes.length === 0 ? (
            <EmptyState
              icon={ScrollText}
              title={t(isFiltered ? 'noMatch' : 'none')}
              action={isFiltered && showAll}
            >
              {t('description')}
            </EmptyState>
          ) : (
            <>
              <ol aria-label={t('title')} className="divide-y rounded-card border bg-surface">
                {nodes.map((entry) => (
                  <Entry key={entry.id} entry={entry} />
                ))}
              </ol>
              <Pager cursors={cursors} nextCursor={nextCursor} onChange={setCursors} />
            </>
          )
        }
      </Loaded>
    </>
  );
}

function Entry({ entry }: { entry: AuditEntryFragment }) {
  const format = useFormats();
  const word = useAuditWording();
  return (
    <li className="flex justify-between gap-x-6 gap-y-1 px-4 py-3 max-sm:flex-col">
      <div className="min-w-0">
        <p className="font-semibold">{word.action(entry.action)}</p>
        <p className="text-sm wrap-anywhere">{word.subject(entry)}</p>
      </div>
      <p className="shrink-0 gap-x-3 text-sm text-muted max-sm:flex max-sm:flex-wrap sm:max-w-64 sm:text-right">
        <span className="block">{word.actor(entry)}</span>
        <time dateTime={entry.createdAt}>{format.dateTime(entry.createdAt)}</time>
      </p>
    </li>
  );
}
