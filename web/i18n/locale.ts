/** Each language under its own name, so that it can be found from any other. */
export const LANGUAGE_NAMES = { en: 'English', es: 'Español' } as const;
export type Language = keyof typeof LANGUAGE_NAMES;
export const LANGUAGES: readonly Language[] = ['en', 'es'];
export const LANGUAGE_COOKIE = 'language';

const HOME_LOCALES = { en: 'en-GB', es: 'es-ES' } as const;

export function languageOf(locale: string): Language {
  return LANGUAGES.find((language) => locale.startsWith(language)) ?? 'en';
}

/**
 * The language is the chosen one, else the browser's. The region, which shapes dates and
 * numbers, is the browser's for that language.
 */
export function chooseLocale(chosen: string | undefined, acceptLanguage: string | null): string {
  const accepted = (acceptLanguage ?? '')
    .split(',')
    .map((entry) => entry.trim().split(/\s*;\s*q=/))
    .map(([tag = '', weight = '1']) => ({ tag, weight: Number(weight) }))
    .filter(({ tag, weight }) => weight > 0 && /^(en|es)(-([A-Za-z]{2}|\d{3}))?$/.test(tag))
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
  const language = LANGUAGES.find((known) => known === chosen) ?? languageOf(accepted[0] ?? 'en');
  return accepted.find((tag) => tag.startsWith(`${language}-`)) ?? HOME_LOCALES[language];
}
