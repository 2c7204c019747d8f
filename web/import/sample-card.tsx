import { useTranslations } from 'next-intl';
import type { ImportChangesFragment, ImportTimeFragment } from '../generated/graphql.ts';
import { Card, type Column, Table } from '../kit/index.ts';
import type { Draft } from './draft.ts';
import { useTimeWording } from './use-time-wording.ts';

type Task = ImportChangesFragment['tasks'][number];

/** The first rows as they were read, so that a misreading shows before it is saved. */
export function SampleCard({ preview: { changes } }: Draft) {
  const t = useTranslations('import.sample');
  const wordTime = useTimeWording();
  if (!changes) return null;

  const { tasks, taskCount: count, workerNames } = changes;
  const timeColumn = (header: string, timeOf: (task: Task) => ImportTimeFragment | null) => ({
    header,
    isNumeric: true,
    className: 'whitespace-nowrap',
    cell(task: Task) {
      const time = timeOf(task);
      return <span className={time?.seconds == null ? 'text-muted' : ''}>{wordTime(time)}</span>;
    },
  });
  const standard = timeColumn(t('standard'), ({ standardSeconds: seconds }) =>
    seconds === null ? null : { seconds, isEstimate: false },
  );
  const order = {
    header: t('after'),
    cell: ({ after }: Task) => after.join(', '),
    className: 'min-w-36',
  };
  const columns: Column<Task>[] = [
    { header: t('task'), cell: ({ name }) => name, className: 'min-w-36' },
    ...(tasks.some(({ after }) => after.length > 0) ? [order] : []),
    ...(tasks.some(({ standardSeconds }) => standardSeconds !== null) ? [standard] : []),
    ...workerNames.map((name, index) => timeColumn(name, ({ times }) => times[index] ?? null)),
  ];
  return (
    <Card
      title={t('title')}
      description={tasks.length < count && t('some', { shown: tasks.length, count })}
    >
      <Table label={t('title')} columns={columns} rows={tasks} rowKey={({ name }) => name} />
    </Card>
  );
}
