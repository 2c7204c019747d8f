import type { Viewport } from 'next';
import { cookies, headers } from 'next/headers';
import type { ReactNode } from 'react';
import { chooseLocale, LANGUAGE_COOKIE, languageOf } from '../i18n/locale.ts';
import { messages } from '../messages/index.ts';
import { Providers } from '../shell/providers.tsx';
import './styles.css';

export const viewport: Viewport = { themeColor: '#12403b' };

export default async function RootLayout({ children }: { children: ReactNode }) {
  const locale = chooseLocale(
    (await cookies()).get(LANGUAGE_COOKIE)?.value,
    (await headers()).get('accept-language'),
  );
  const language = languageOf(locale);
  return (
    <html lang={language}>
      <head>
        <title>Taktful</title>
      </head>
      <body>
        <Providers locale={locale} messages={messages[language]}>
          {children}
        </Providers>
      </body>
    </html>
  );
}
