import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useMemo, useState } from 'react';
import { IconButton, SearchField } from '../kit/index.ts';
import { type Task, tasksMatching } from './line.ts';

/** Fewer tasks are taken in at a glance. */
const SEARCHABLE_FROM = 20;

/** One page of the tasks that match a search, so that the longest line draws as fast as a short one. */
export function useTaskPage(all: readonly Task[], size: number) {
  const [{ search, number }, setView] = useState({ search: '', number: 0 });
  const matching = useMemo(() => tasksMatching(all, search), [all, search]);
  const last = Math.max(0, Math.ceil(matching.length / size) - 1);
  const current = Math.min(number, last);
  const tasks = useMemo(
    () => matching.slice(current * size, (current + 1) * size),
    [matching, current, size],
  );
  return {
    tasks,
    search,
    current,
    last,
    range: { from: current * size + 1, to: current * size + tasks.length, total: matching.length },
    isNeeded: all.length >= SEARCHABLE_FROM || last > 0 || search !== '',
    find: (text: string) => setView({ search: text, number: 0 }),
    turnTo: (page: number) => setView({ search, number: page }),
    showEnd: () => setView({ search: '', number: Infinity }),
  };
}

export function TaskPager({ page }: { page: ReturnType<typeof useTaskPage> }) {
  const t = useTranslations('lines.pager');
  if (!page.isNeeded) return null;
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <SearchField label={t('search')} value={page.search} onChange={page.find} className="w-64" />
      <div className="flex items-center gap-1">
        {page.last > 0 && (
          <>
            <IconButton
              icon={ChevronLeft}
              label={t('previous')}
              isDisabled={page.current === 0}
              onPress={() => page.turnTo(page.current - 1)}
            />
            <IconButton
              icon={ChevronRight}
              label={t('next')}
              isDisabled={page.current === page.last}
              onPress={() => page.turnTo(page.current + 1)}
            />
          </>
        )}
        <p role="status" className="text-sm text-muted">
          {t('range', page.range)}
        </p>
      </div>
    </div>
  );
}
