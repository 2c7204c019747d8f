import { NextIntlClientProvider } from 'next-intl';
import type { ReactNode } from 'react';
import type { Language } from '../generated/graphql.ts';
import { chooseLocale, languageOf } from '../i18n/locale.ts';
import en from '../messages/en/display.json';
import es from '../messages/es/display.json';

const messages = { en: { display: en }, es: { display: es } };

/** The people on the lines read their centre's language, whoever has set up the screen or prints. */
export function CentreLanguage({
  language,
  children,
}: {
  language: Language;
  children: ReactNode;
}) {
  const locale = chooseLocale(language.toLowerCase(), navigator.languages.join());
  return (
    <NextIntlClientProvider locale={locale} messages={messages[languageOf(locale)]}>
      <div lang={languageOf(locale)}>{children}</div>
    </NextIntlClientProvider>
  );
}
