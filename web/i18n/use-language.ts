import { useLocale } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type Language, LANGUAGE_COOKIE, languageOf } from './locale.ts';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;
const API_NAMES = { en: 'EN', es: 'ES' } as const;

export function useLanguage() {
  const router = useRouter();
  const language = languageOf(useLocale());
  return {
    language,
    apiLanguage: API_NAMES[language],
    setLanguage: (chosen: Language) => {
      document.cookie = `${LANGUAGE_COOKIE}=${chosen}; path=/; max-age=${YEAR_IN_SECONDS}; samesite=lax`;
      router.refresh();
    },
  };
}
