import { useLanguage } from '../i18n/use-language.ts';
import { useCentre } from '../shell/index.ts';

/** The address of one of the centre's exports, in the reader's language. */
export function useFileUrl() {
  const centre = useCentre();
  const { language } = useLanguage();
  return (path: string, format: 'xlsx' | 'csv' | 'json') =>
    `/files/centres/${centre.id}/${path}?format=${format}&language=${language}`;
}
