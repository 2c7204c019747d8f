import { parseDate } from '@internationalized/date';
import { useSearchParams } from 'next/navigation';
import { useCentre } from '../shell/index.ts';

/** The day and the line on show. They are in the address, so that a link or a reload keeps them. */
export function useDayAddress() {
  const { today } = useCentre();
  const parameters = useSearchParams();

  function set(name: string, value: string | null) {
    const url = new URL(location.href);
    if (value === null) url.searchParams.delete(name);
    else url.searchParams.set(name, value);
    history.replaceState(null, '', url);
  }

  return {
    date: dateIn(parameters.get('date')) ?? today,
    // Without a date in its address, a screen that is left on overnight moves to the new day.
    setDate: (date: string) => set('date', date === today ? null : date),
    lineId: parameters.get('line'),
    setLineId: (id: string | null) => set('line', id),
  };
}

function dateIn(text: string | null): string | null {
  try {
    return text ? parseDate(text).toString() : null;
  } catch {
    return null;
  }
}
