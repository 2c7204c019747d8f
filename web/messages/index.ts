import type { Language } from '../i18n/locale.ts';
import { en } from './en/index.ts';
import { es } from './es/index.ts';

export type Messages = typeof en;

export const messages: Record<Language, Messages> = { en, es };

declare module 'next-intl' {
  interface AppConfig {
    Messages: Messages;
  }
}
