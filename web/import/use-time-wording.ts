import { useTranslations } from 'next-intl';
import type { ImportTimeFragment } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';

export function useTimeWording() {
  const t = useTranslations('import.sample');
  const format = useFormats();
  return (time: ImportTimeFragment | null): string => {
    if (!time) return t('notMeasured');
    if (time.seconds === null) return t('cannot');
    return (time.isEstimate ? '~' : '') + format.seconds(time.seconds);
  };
}
