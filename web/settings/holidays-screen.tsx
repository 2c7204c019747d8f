'use client';

import { parseDate } from '@internationalized/date';
import { CalendarHeart, Plus, Trash2 } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CentreUpdateDocument } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import {
  Button,
  Card,
  DateField,
  Disclosure,
  EmptyState,
  Form,
  IconButton,
  toast,
} from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { closuresOf, daysOf, type Closure } from './closures.ts';
import { type Settings, WithSettings } from './with-settings.tsx';

export function HolidaysScreen() {
  return <WithSettings>{(settings) => <Holidays settings={settings} />}</WithSettings>;
}

function Holidays({ settings: { id: centreId, version, holidays } }: { settings: Settings }) {
  const t = useTranslations('settings.holidays');
  const { today, can } = useCentre();
  const update = useAction(CentreUpdateDocument, { feature: 'settings' });
  const store = (days: string[], ofVersion = version) =>
    update.run({ input: { centreId, version: ofVersion, holidays: days } });

  async function remove({ first, last }: Closure) {
    if (!(await store(holidays.filter((day) => day < first || day > last)))) return;
    toast(t('removed'), { onUndo: () => store(holidays, version + 1) });
  }

  const onRemove = can('CENTRE_MANAGE') ? remove : undefined;
  const closures = closuresOf(holidays);
  const coming = closures.filter(({ last }) => last >= today);
  const past = closures.filter(({ last }) => last < today).reverse();
  return (
    <div className="max-w-3xl space-y-5">
      {can('CENTRE_MANAGE') && (
        <Card title={t('add')} description={t('description')}>
          <ClosureForm
            isPending={update.isPending}
            onAdd={(closure) => store([...holidays, ...daysOf(closure)])}
          />
        </Card>
      )}
      {coming.length > 0 ? (
        <ClosureList closures={coming} onRemove={onRemove} />
      ) : (
        <EmptyState icon={CalendarHeart} title={t('none')}>
          {t(onRemove ? 'noneHint' : 'noneHintReadOnly')}
        </EmptyState>
      )}
      {past.length > 0 && (
        <Disclosure title={t('past')}>
          <ClosureList closures={past} onRemove={onRemove} />
        </Disclosure>
      )}
    </div>
  );
}

interface ClosureFormProps {
  isPending: boolean;
  onAdd: (closure: Closure) => Promise<object | null>;
}

function ClosureForm({ isPending, onAdd }: ClosureFormProps) {
  const t = useTranslations();
  const [first, setFirst] = useState<string | null>(null);
  const [last, setLast] = useState<string | null>(null);

  async function add() {
    if (!first || !(await onAdd({ first, last: last ?? first }))) return;
    setFirst(null);
    setLast(null);
  }

  return (
    <Form onSubmit={add} className="sm:flex-row sm:items-start">
      <DateField
        label={t('settings.holidays.first')}
        isRequired
        className="flex-1"
        value={first}
        onChange={setFirst}
      />
      <DateField
        label={t('settings.holidays.last')}
        className="flex-1"
        min={first ?? undefined}
        max={first ? parseDate(first).add({ years: 1 }).toString() : undefined}
        value={last}
        onChange={setLast}
      />
      <Button
        type="submit"
        variant="primary"
        icon={Plus}
        isPending={isPending}
        className="sm:mt-6.5"
      >
        {t('common.add')}
      </Button>
    </Form>
  );
}

interface ClosureListProps {
  closures: Closure[];
  onRemove: ((closure: Closure) => unknown) | undefined;
}

function ClosureList({ closures, onRemove }: ClosureListProps) {
  const t = useTranslations('settings.holidays');
  const format = useFormats();
  const dayOf = (date: string) =>
    format.date(date, { weekday: 'short', day: 'numeric', month: 'long', year: 'numeric' });
  return (
    <ul className="divide-y rounded-card border bg-surface">
      {closures.map((closure) => {
        const days = [...new Set([closure.first, closure.last])].map(dayOf).join(' – ');
        return (
          <li
            key={closure.first}
            className="flex min-h-13 items-center justify-between gap-3 py-1 pr-1 pl-4"
          >
            {days}
            {onRemove && (
              <IconButton
                icon={Trash2}
                label={t('remove', { days })}
                onPress={() => onRemove(closure)}
              />
            )}
          </li>
        );
      })}
    </ul>
  );
}
