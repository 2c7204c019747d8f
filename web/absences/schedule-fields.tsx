import { useTranslations } from 'next-intl';
import { weekdayOf, weekOf } from '../i18n/dates.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Button, CheckboxGroup, DateField, Segmented, Select, TimeField } from '../kit/index.ts';
import { arrivesDuringDay, daysKinds, hoursKinds, leavesDuringDay, weekdaysOf } from './draft.ts';
import type { Draft } from './draft.ts';
import { useCentre } from '../shell/index.ts';

const USUAL_INTERVALS = [1, 2, 3, 4];

interface FieldsProps {
  draft: Draft;
  onChange: (changes: Partial<Draft>) => void;
}

export function HoursFields({ draft, onChange }: FieldsProps) {
  const t = useTranslations('absences.form');
  return (
    <>
      <Segmented
        label={t('hours')}
        options={hoursKinds.map((value) => ({ value, label: t(`hoursKinds.${value}`) }))}
        value={draft.hours}
        onChange={(hours) => onChange({ hours })}
      />
      {draft.hours !== 'wholeDay' && (
        <div className="grid grid-cols-2 gap-4">
          {leavesDuringDay(draft) && (
            <TimeField
              label={t('leavesAt')}
              name="from"
              isRequired
              value={draft.from}
              onChange={(from) => onChange({ from })}
            />
          )}
          {arrivesDuringDay(draft) && (
            <TimeField
              label={t(draft.hours === 'late' ? 'arrivesAt' : 'backAt')}
              name="until"
              isRequired
              value={draft.until}
              onChange={(until) => onChange({ until })}
            />
          )}
        </div>
      )}
    </>
  );
}

interface DaysFieldsProps extends FieldsProps {
  /** Offers one day only. */
  isOneDay: boolean;
  workingDays: readonly number[];
}

export function DaysFields({ draft, onChange, isOneDay, workingDays }: DaysFieldsProps) {
  const t = useTranslations('absences.form');
  return (
    <>
      {!isOneDay && (
        <Segmented
          label={t('days')}
          options={daysKinds.map((value) => ({ value, label: t(`daysKinds.${value}`) }))}
          value={draft.days}
          onChange={(days) => onChange({ days })}
        />
      )}
      <div className="grid items-start gap-4 sm:grid-cols-2">
        <DateField
          label={t(draft.days === 'once' ? 'day' : 'firstDay')}
          name="startsOn"
          isRequired
          value={draft.startsOn}
          onChange={(startsOn) => onChange({ startsOn })}
        />
        {draft.days !== 'once' && (
          <DateField
            label={t('lastDay')}
            description={t('lastDayHint')}
            name="endsOn"
            value={draft.endsOn}
            onChange={(endsOn) => onChange({ endsOn })}
          />
        )}
      </div>
      {draft.days === 'weekly' && <RecurrenceFields {...{ draft, onChange, workingDays }} />}
      {draft.days !== 'once' && <SkippedDates draft={draft} onChange={onChange} />}
    </>
  );
}

function RecurrenceFields({ draft, onChange, workingDays }: Omit<DaysFieldsProps, 'isOneDay'>) {
  const t = useTranslations('absences.form');
  const formats = useFormats();
  const ticked = weekdaysOf(draft);
  const offered = weekOf(useCentre().today).filter((date) =>
    [...workingDays, ...ticked].includes(weekdayOf(date)),
  );
  return (
    <>
      <CheckboxGroup
        label={t('weekdays')}
        name="weekdays"
        orientation="horizontal"
        options={offered.map((date) => ({
          value: String(weekdayOf(date)),
          label: formats.date(date, { weekday: 'short' }),
        }))}
        value={ticked.map(String)}
        onChange={(weekdays) => onChange({ weekdays: weekdays.map(Number) })}
      />
      <Select
        label={t('interval')}
        options={[...new Set([...USUAL_INTERVALS, draft.everyWeeks])].map((count) => ({
          value: String(count),
          label: t('everyWeeks', { count }),
        }))}
        value={String(draft.everyWeeks)}
        onChange={(count) => onChange({ everyWeeks: Number(count) })}
      />
    </>
  );
}

function SkippedDates({ draft: { skippedDates }, onChange }: FieldsProps) {
  const t = useTranslations('absences.form');
  const formats = useFormats();
  const { today } = useCentre();
  const restore = (date: string) =>
    onChange({ skippedDates: skippedDates.filter((skipped) => skipped !== date) });
  return skippedDates
    .filter((date) => date >= today)
    .map((date) => (
      <div key={date} className="flex items-center justify-between rounded-xl bg-canvas py-1 pl-3">
        <span id={`skipped-${date}`}>{t('skipped', { date: formats.date(date, 'long') })}</span>
        <Button variant="quiet" aria-describedby={`skipped-${date}`} onPress={() => restore(date)}>
          {t('restore')}
        </Button>
      </div>
    ));
}
