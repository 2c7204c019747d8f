import { ChevronDown } from 'lucide-react';
import { useTranslations } from 'next-intl';
import * as Aria from 'react-aria-components';
import type { Language } from '../generated/graphql.ts';
import { LANGUAGE_NAMES } from '../i18n/locale.ts';
import { Labelled, splitField } from '../kit/field.tsx';
import { Button, Popover, Select } from '../kit/index.ts';
import { OPTION_CLASSES } from '../kit/popover.tsx';

interface PlaceFieldProps<Value> {
  value: Value;
  onChange: (value: Value) => void;
}

/** There are some four hundred zones, so typing a city narrows the list. */
export function TimeZoneField({ value, onChange }: PlaceFieldProps<string>) {
  const t = useTranslations('settings.general');
  const { root, labels } = splitField({ label: t('timeZone'), description: t('timeZoneHint') });
  const zones = [...new Set([value, ...Intl.supportedValuesOf('timeZone')])].sort();
  return (
    <Aria.ComboBox
      {...root}
      name="timeZone"
      defaultItems={zones.map((id) => ({ id }))}
      value={value}
      onChange={(zone) => onChange(String(zone ?? value))}
    >
      <Labelled {...labels}>
        <div className="relative">
          <Aria.Input className="control pr-12" onFocus={({ target }) => target.select()} />
          <Button
            variant="quiet"
            size="small"
            icon={ChevronDown}
            className="absolute top-1 right-1"
          />
        </div>
      </Labelled>
      <Popover placement="bottom start" maxHeight={320} className="min-w-(--trigger-width)">
        <Aria.ListBox<{ id: string }> className="outline-none!">
          {({ id }) => (
            <Aria.ListBoxItem className={OPTION_CLASSES}>
              {id.replaceAll('_', ' ')}
            </Aria.ListBoxItem>
          )}
        </Aria.ListBox>
      </Popover>
    </Aria.ComboBox>
  );
}

export function LanguageField(props: PlaceFieldProps<Language>) {
  const t = useTranslations('settings.general');
  return (
    <Select
      {...props}
      label={t('language')}
      description={t('languageHint')}
      options={[
        { value: 'EN', label: LANGUAGE_NAMES.en },
        { value: 'ES', label: LANGUAGE_NAMES.es },
      ]}
    />
  );
}
