import { parseDate } from '@internationalized/date';
import { useCentre } from './centre.tsx';
import { useParameter } from './use-parameter.ts';

/** The day and the line on show. They are in the address, so that a link or a reload keeps them. */
export function useDayAddress() {
  const { today } = useCentre();
  const [date, setDate] = useParameter('date');
  const [lineId, setLineId] = useParameter('line');
  return {
    date: dateIn(date) ?? today,
    // Without a date in its address, a screen that is left on overnight moves to the new day.
    setDate: (other: string) => setDate(other === today ? null : other),
    lineId,
    setLineId,
  };
}

function dateIn(text: string | null): string | null {
  try {
    return text ? parseDate(text).toString() : null;
  } catch {
    return null;
  }
}
