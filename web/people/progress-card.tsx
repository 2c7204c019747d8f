import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { AbilityFragment } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Card, Select, Table } from '../kit/index.ts';
import type { Line } from './abilities-card.tsx';
import { ProgressChart, type TimedDay } from './progress-chart.tsx';

interface ProgressProps {
  abilities: readonly AbilityFragment[];
  lines: readonly Line[];
}

/** A person against their own earlier times. It never compares them with anybody else. */
export function ProgressCard({ abilities, lines }: ProgressProps) {
  const t = useTranslations('people.progress');
  const format = useFormats();
  const [taskId, setTaskId] = useState<string | null>(null);
  const timed = abilities
    .filter(({ progress }) => progress.length > 0)
    .sort((a, b) => b.progress.length - a.progress.length);
  const shown = timed.find(({ task }) => task.id === taskId) ?? timed[0];

  return (
    <Card title={t('title')} description={t('description')}>
      {shown ? (
        <div className="space-y-4">
          <Select
            label={t('task')}
            isLabelHidden
            value={shown.task.id}
            onChange={setTaskId}
            options={timed.map(({ task }) => ({
              value: task.id,
              label: task.name,
              description: lines.find(({ id }) => id === task.lineId)?.name,
            }))}
          />
          <Trend days={shown.progress} />
          {shown.progress.length > 1 && <ProgressChart days={shown.progress} />}
          <Table
            isHidden
            label={t('table', { task: shown.task.name })}
            rows={shown.progress}
            rowKey={({ date }) => date}
            columns={[
              { header: t('day'), cell: ({ date }) => format.date(date) },
              { header: t('time'), cell: ({ seconds }) => format.seconds(seconds) },
            ]}
          />
        </div>
      ) : (
        <p className="text-muted">{t('none')}</p>
      )}
    </Card>
  );
}

function Trend({ days }: { days: readonly TimedDay[] }) {
  const t = useTranslations('people.progress');
  const format = useFormats();
  const [first, last] = [days[0], days.at(-1)];
  if (!first || !last) return null;
  const start = { first: format.seconds(first.seconds, 1), firstDay: format.date(first.date) };
  const end = { last: format.seconds(last.seconds, 1), lastDay: format.date(last.date) };
  return <p>{first === last ? t('once', start) : t('trend', { ...start, ...end })}</p>;
}
