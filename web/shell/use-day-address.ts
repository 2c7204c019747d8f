import { parseDate } from '@internationalized/date';
import { useSearchParams } from 'next/navigation';
import { startTransition, useOptimistic } from 'react';
import { useCentre } from './centre.tsx';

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

/** The router follows a moment later, and a second tap must not land on the old screen. */
function useParameter(name: string) {
  const [value, show] = useOptimistic(useSearchParams().get(name));

  function set(changed: string | null) {
    const url = new URL(location.href);
    if (changed === null) url.searchParams.delete(name);
    else url.searchParams.set(name, changed);
    startTransition(() => {
      show(changed);
      history.replaceState(null, '', url);
    });
  }

  return [value, set] as const;
}

function dateIn(text: string | null): string | null {
  try {
    return text ? parseDate(text).toString() : null;
  } catch {
    return null;
  }
}
