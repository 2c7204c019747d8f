'use client';

import { ApolloProvider } from '@apollo/client/react';
import { NextIntlClientProvider } from 'next-intl';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { I18nProvider, RouterProvider } from 'react-aria-components';
import { createApolloClient } from '../graphql/client.ts';
import { Toasts } from '../kit/toast.tsx';
import type { Messages } from '../messages/index.ts';

interface ProvidersProps {
  locale: string;
  messages: Messages;
  children: ReactNode;
}

export function Providers({ locale, messages, children }: ProvidersProps) {
  const router = useRouter();
  const [client] = useState(createApolloClient);
  // Inside a centre, its own zone takes over.
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return (
    <NextIntlClientProvider locale={locale} messages={messages} timeZone={timeZone}>
      <I18nProvider locale={locale}>
        <RouterProvider navigate={(path) => router.push(path)}>
          <ApolloProvider client={client}>
            {children}
            <Toasts />
          </ApolloProvider>
        </RouterProvider>
      </I18nProvider>
    </NextIntlClientProvider>
  );
}
