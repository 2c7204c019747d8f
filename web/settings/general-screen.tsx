'use client';

import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { CentreUpdateDocument, type CentreUpdateInput } from '../generated/graphql.ts';
import { useAction } from '../graphql/index.ts';
import { LANGUAGE_NAMES } from '../i18n/locale.ts';
import { useFormats } from '../i18n/use-formats.ts';
import {
  Actions,
  Button,
  Card,
  CheckboxGroup,
  Form,
  NumberField,
  Stat,
  TextField,
  TimeField,
  toast,
} from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { LanguageField, TimeZoneField } from './place-fields.tsx';
import { type Settings, WithSettings } from './with-settings.tsx';

/** What has been edited, and the version that was on show when the editing began. */
type Draft = Omit<CentreUpdateInput, 'centreId'>;

const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

function useWeekdayName() {
  const format = useFormats();
  // 2024 began on a Monday.
  return (weekday: number) => format.date(`2024-01-0${weekday}`, { weekday: 'short' });
}

export function GeneralScreen() {
  const View = useCentre().can('CENTRE_MANAGE') ? SettingsForm : SettingsSummary;
  return <WithSettings>{(settings) => <View settings={settings} />}</WithSettings>;
}

function SettingsSummary({ settings }: { settings: Settings }) {
  const t = useTranslations('settings.general');
  const format = useFormats();
  const nameOf = useWeekdayName();
  return (
    <Card title={settings.name} className="max-w-3xl">
      <div className="grid gap-5 sm:grid-cols-2">
        <Stat label={t('timeZone')} value={settings.timeZone.replaceAll('_', ' ')} />
        <Stat
          label={t('language')}
          value={LANGUAGE_NAMES[settings.language === 'ES' ? 'es' : 'en']}
        />
        <Stat label={t('workingDays')} value={format.list(settings.workingDays.map(nameOf))} />
        <Stat label={t('shift')} value={format.hours(settings.shiftStart, settings.shiftEnd)} />
        <Stat label={t('searchSeconds')} value={format.seconds(settings.searchSeconds)} />
        <Stat label={t('tolerance')} value={format.percent(settings.tolerancePercent / 100, 1)} />
      </div>
    </Card>
  );
}

function SettingsForm({ settings }: { settings: Settings }) {
  const t = useTranslations('settings.general');
  const common = useTranslations('common');
  const nameOf = useWeekdayName();
  const update = useAction(CentreUpdateDocument, { feature: 'settings', inline: true });
  const [draft, setDraft] = useState<Draft | null>(null);
  const shown = { ...settings, ...draft };
  const edit = (edits: Partial<Draft>) =>
    setDraft((earlier) => ({ version: settings.version, ...earlier, ...edits }));

  async function save() {
    if (draft && !(await update.run({ input: { centreId: settings.id, ...draft } }))) {
      // The form now shows a colleague's change under these edits, so saving again is informed.
      setDraft({ ...draft, version: settings.version });
      return;
    }
    setDraft(null);
    toast(common('saved'));
  }

  function discard() {
    setDraft(null);
    update.clearErrors();
  }

  return (
    <Form onSubmit={save} errors={update.errors} className="max-w-3xl gap-5">
      <Card title={t('centre')}>
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField
            label={common('name')}
            name="name"
            isRequired
            className="sm:col-span-2"
            value={shown.name ?? ''}
            onChange={(name) => edit({ name })}
          />
          <TimeZoneField
            value={shown.timeZone ?? settings.timeZone}
            onChange={(timeZone) => edit({ timeZone })}
          />
          <LanguageField
            value={shown.language ?? settings.language}
            onChange={(language) => edit({ language })}
          />
        </div>
      </Card>
      <Card title={t('week')} description={t('weekHint')}>
        <CheckboxGroup
          label={t('workingDays')}
          name="workingDays"
          orientation="horizontal"
          isRequired
          options={WEEKDAYS.map((day) => ({ value: String(day), label: nameOf(day) }))}
          value={shown.workingDays?.map(String) ?? []}
          onChange={(days) => edit({ workingDays: days.map(Number) })}
        />
        <div className="mt-4 grid max-w-sm grid-cols-2 gap-4">
          <TimeField
            label={t('shiftStart')}
            isRequired
            value={shown.shiftStart ?? null}
            onChange={(shiftStart) => edit({ shiftStart })}
          />
          <TimeField
            label={t('shiftEnd')}
            isRequired
            value={shown.shiftEnd ?? null}
            onChange={(shiftEnd) => edit({ shiftEnd })}
          />
        </div>
      </Card>
      <Card title={t('planning')}>
        <div className="grid gap-4 sm:grid-cols-2">
          <NumberField
            label={t('searchSeconds')}
            description={t('searchSecondsHint')}
            name="searchSeconds"
            unit="s"
            isRequired
            value={shown.searchSeconds}
            onChange={(searchSeconds) => edit({ searchSeconds })}
          />
          <NumberField
            label={t('tolerance')}
            description={t('toleranceHint')}
            name="tolerancePercent"
            unit="%"
            isRequired
            value={shown.tolerancePercent}
            onChange={(tolerancePercent) => edit({ tolerancePercent })}
          />
        </div>
      </Card>
      <Actions>
        {draft && <Button onPress={discard}>{t('discard')}</Button>}
        <Button type="submit" variant="primary" isPending={update.isPending}>
          {common('save')}
        </Button>
      </Actions>
    </Form>
  );
}
