import { useTranslations } from 'next-intl';
import { PersonAssignmentsDocument, type PersonAssignmentsQuery } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Card, Disclosure } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';

type Assignment = NonNullable<PersonAssignmentsQuery['centre']['worker']>['assignments'][number];

const LATEST_SHOWN = 20;

/** The tasks that a person has had, which shows whether their work varies. */
export function HistoryCard({ workerId }: { workerId: string }) {
  const t = useTranslations('people.history');
  const variables = { centreId: useCentre().id, workerId };
  const query = useLiveQuery(PersonAssignmentsDocument, variables, ['PLANS', 'LINES']);
  return (
    <Card title={t('title')} description={t('description')}>
      <Loaded query={query}>
        {({ centre: { worker } }) =>
          worker?.assignments.length ? (
            <>
              <TaskDays assignments={worker.assignments} />
              <Disclosure title={t('latest')}>
                <LatestDays assignments={worker.assignments.slice(0, LATEST_SHOWN)} />
              </Disclosure>
            </>
          ) : (
            <p className="text-muted">{t('none')}</p>
          )
        }
      </Loaded>
    </Card>
  );
}

function TaskDays({ assignments }: { assignments: readonly Assignment[] }) {
  const t = useTranslations('people.history');
  const tasks = new Map<string, { name: string; line?: string; dates: Set<string> }>();
  for (const { date, line, station } of assignments) {
    for (const { id, name } of station.tasks) {
      const task = tasks.get(id) ?? { name, line: line?.name, dates: new Set<string>() };
      task.dates.add(date);
      tasks.set(id, task);
    }
  }
  const total = new Set(assignments.map(({ date }) => date)).size;
  const hasSeveralLines = new Set(assignments.map(({ line }) => line?.name)).size > 1;
  return (
    <ul className="mb-2 space-y-3">
      {[...tasks]
        .sort(([, a], [, b]) => b.dates.size - a.dates.size)
        .map(([id, { name, line, dates }]) => (
          <li key={id}>
            <p className="flex items-baseline justify-between gap-4">
              <span className="min-w-0">
                {name}
                {hasSeveralLines && <span className="text-sm text-muted"> · {line}</span>}
              </span>
              <span className="shrink-0 text-sm text-muted tabular-nums">
                {t('days', { count: dates.size, total })}
              </span>
            </p>
            <div className="mt-1 h-2 rounded-full bg-sunken">
              <div
                className="h-full rounded-full bg-brand"
                style={{ width: `${(100 * dates.size) / total}%` }}
              />
            </div>
          </li>
        ))}
    </ul>
  );
}

function LatestDays({ assignments }: { assignments: readonly Assignment[] }) {
  const t = useTranslations('people.history');
  const format = useFormats();
  return (
    <ul className="divide-y">
      {assignments.map(({ date, from, until, line, station }) => (
        <li key={`${date} ${from}`} className="py-2">
          <p className="text-sm text-muted">
            {t('where', {
              day: format.date(date, 'short'),
              from,
              until,
              line: line?.name ?? '—',
              number: station.number,
            })}
          </p>
          <p>{format.list(station.tasks.map(({ name }) => name))}</p>
        </li>
      ))}
    </ul>
  );
}
