import { CalendarOff, ListTodo } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { Card, EmptyState, LinkButton, Select } from '../../kit/index.ts';
import { useCentre } from '../../shell/index.ts';
import { useDay } from '../day-context.tsx';
import { leadingPeriod, type LineDay } from '../day.ts';
import { LineActions } from './line-actions.tsx';
import { PeriodView } from './period-view.tsx';
import { Timeline } from './timeline.tsx';

interface LinePanelProps {
  lineDay: LineDay;
  onOpen: (lineId: string) => void;
}

/** One line's day, a period at a time. */
export function LinePanel({ lineDay, onOpen }: LinePanelProps) {
  const t = useTranslations('today');
  const centre = useCentre();
  const { lines, isOver } = useDay();
  const [time, setTime] = useState('');
  const { line, periods } = lineDay;
  const period =
    periods.find(({ from, until }) => from <= time && time < until) ?? leadingPeriod(lineDay);

  return (
    <Card
      title={t('planOf', { line: line.name })}
      actions={<LineActions lineDay={lineDay} period={period} onWork={setTime} />}
    >
      <div className="space-y-4">
        {lines.length > 1 && (
          <Select
            label={t('line')}
            isLabelHidden
            className="max-w-xs lg:hidden"
            options={lines.map((other) => ({ value: other.line.id, label: other.line.name }))}
            value={line.id}
            onChange={onOpen}
          />
        )}
        {period && periods.length > 1 && (
          <Timeline lineDay={lineDay} current={period} onChange={setTime} />
        )}
        {period && <PeriodView lineDay={lineDay} period={period} />}
        {!period && isOver && <EmptyState icon={CalendarOff} title={t('nothingPublished')} />}
        {!period && !isOver && (
          <EmptyState
            icon={ListTodo}
            title={t('errors.NO_TASKS')}
            action={<LinkButton href={centre.path(`lines/${line.id}`)}>{t('openLine')}</LinkButton>}
          />
        )}
      </div>
    </Card>
  );
}
