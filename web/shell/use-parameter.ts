import { useSearchParams } from 'next/navigation';
import { startTransition, useOptimistic } from 'react';

/**
 * A value that is kept in the address. It shows at once: the router follows a moment later, and a
 * second tap must not land on the old screen.
 */
export function useParameter(name: string) {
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
