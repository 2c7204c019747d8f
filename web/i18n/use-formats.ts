import { useLocale, useTimeZone } from 'next-intl';
import { useMemo } from 'react';
import { createFormats } from './formats.ts';

export function useFormats() {
  const locale = useLocale();
  const timeZone = useTimeZone();
  return useMemo(() => createFormats(locale, timeZone), [locale, timeZone]);
}
