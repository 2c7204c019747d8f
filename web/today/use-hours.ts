import { useTranslations } from 'next-intl';
import { useDay } from './day-context.tsx';
import type { Stretch } from './day.ts';

/** Adds to a text when it holds: "Away until 10:00". It adds nothing for the whole shift. */
export function useHours(): (text: string, stretch: Stretch) => string {
  const t = useTranslations('today.hours');
  const { shift } = useDay();
  return (text, { from, until }) => {
    const [isOpening, isClosing] = [from === shift.from, until === shift.until];
    if (isOpening && isClosing) return text;
    return t(isOpening ? 'until' : isClosing ? 'from' : 'between', { text, from, until });
  };
}
