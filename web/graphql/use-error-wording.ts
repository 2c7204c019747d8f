import { CombinedGraphQLErrors, ServerError } from '@apollo/client';
import { createTranslator, useLocale, useMessages } from 'next-intl';
import { useFormats } from '../i18n/use-formats.ts';
import type { Messages } from '../messages/index.ts';

export interface UserError {
  code: string;
  message: string;
  field?: readonly string[] | string | null;
  values?: unknown;
}

export type Feature = keyof Messages;

/** A request that failed as a whole, in the shape of the API's own errors. */
export function userErrorOf(failure: unknown): UserError {
  const code = CombinedGraphQLErrors.is(failure) ? failure.errors[0]?.extensions?.code : null;
  if (code === 'UNAUTHENTICATED' || code === 'FORBIDDEN' || code === 'NOT_FOUND') {
    return { code, message: '' };
  }
  const isOffline =
    failure instanceof TypeError || (ServerError.is(failure) && failure.statusCode > 501);
  return { code: isOffline ? 'OFFLINE' : 'UNEXPECTED', message: '' };
}

/**
 * Words an error by its code, from `errors` in the feature's messages, else in the common ones,
 * else in any other feature's. The API's English message is the last resort.
 */
export function useErrorWording(feature: Feature = 'common'): (error: UserError) => string {
  const locale = useLocale();
  const messages = useMessages();
  const format = useFormats();
  const catalogues: readonly object[] = [
    messages[feature],
    messages.common,
    ...Object.values(messages),
  ];

  return ({ code, message, values }) => {
    const template = catalogues
      .flatMap((catalogue) => ('errors' in catalogue ? entriesOf(catalogue.errors) : []))
      .find(([key]) => key === code)?.[1];
    if (typeof template !== 'string') return message;
    const translate = createTranslator({
      locale,
      messages: { template },
      getMessageFallback: () => message,
    });
    const printable = entriesOf(values).map(([name, value]): [string, string | number] => {
      if (Array.isArray(value)) return [name, format.list(value.map(String))];
      return [name, typeof value === 'number' ? value : String(value)];
    });
    return translate('template', Object.fromEntries(printable));
  };
}

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null ? Object.entries(value) : [];
}
