import { useLocale } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type Language, LANGUAGE_COOKIE, languageOf } from './locale.ts';

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

export function useLanguage() {
  const router = useRouter();
  return {
    language: languageOf(useLocale()),
    setLanguage: (language: Language) => {
      document.cookie = `${LANGUAGE_COOKIE}=${language}; path=/; max-age=${YEAR_IN_SECONDS}; samesite=lax`;
      router.refresh();
    },
  };
}
