import { parseDate } from '@internationalized/date';
import { CalendarDays, ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import * as Aria from 'react-aria-components';
import { addDays } from '../i18n/dates.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Button, Calendar, IconButton, PageHeader } from '../kit/index.ts';
import { Popover } from '../kit/popover.tsx';
import { useCentre } from '../shell/index.ts';

interface DayHeaderProps {
  date: string;
  onDateChange: (date: string) => void;
}

/** Names the day on show, and leads to any other. */
export function DayHeader({ date, onDateChange }: DayHeaderProps) {
  const t = useTranslations('today.day');
  const format = useFormats();
  const { today } = useCentre();
  const [isPicking, setIsPicking] = useState(false);
  const step = (days: number) => () => onDateChange(addDays(date, days));
  const offset = parseDate(date).compare(parseDate(today));
  const written = format.date(date, 'long');
  const isNear = Math.abs(offset) <= 1;

  return (
    <PageHeader
      title={isNear ? t('near', { offset }) : capitalised(written)}
      description={
        isNear
          ? capitalised(written)
          : t('far', { days: Math.abs(offset), direction: offset > 0 ? 'ahead' : 'ago' })
      }
      actions={
        <>
          {offset !== 0 && (
            <Button variant="quiet" onPress={() => onDateChange(today)}>
              {t('backToToday')}
            </Button>
          )}
          <div className="flex rounded-control border bg-surface">
            <IconButton icon={ChevronLeft} label={t('previous')} onPress={step(-1)} />
            <Aria.DialogTrigger isOpen={isPicking} onOpenChange={setIsPicking}>
              <IconButton icon={CalendarDays} label={t('pick')} />
              <Popover placement="bottom end">
                <Aria.Dialog aria-label={t('pick')} className="outline-none">
                  <Calendar
                    autoFocus
                    value={parseDate(date)}
                    onChange={(picked) => {
                      setIsPicking(false);
                      onDateChange(picked.toString());
                    }}
                  />
                </Aria.Dialog>
              </Popover>
            </Aria.DialogTrigger>
            <IconButton icon={ChevronRight} label={t('next')} onPress={step(1)} />
          </div>
        </>
      }
    />
  );
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
