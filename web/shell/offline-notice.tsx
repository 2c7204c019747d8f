import { WifiOff } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useState } from 'react';
import { distinctUntilChanged, map, of, switchMap, timer } from 'rxjs';
import { isConnected } from '../graphql/changes.ts';

/** A connection that comes back within this time is not worth a notice. */
const GRACE_MS = 1_500;

export function useIsOffline(): boolean {
  const [isOffline, setIsOffline] = useState(false);
  useEffect(() => {
    const subscription = isConnected
      .pipe(
        distinctUntilChanged(),
        switchMap((connected) => (connected ? of(false) : timer(GRACE_MS).pipe(map(() => true)))),
      )
      .subscribe(setIsOffline);
    return () => subscription.unsubscribe();
  }, []);
  return isOffline;
}

export function OfflineNotice() {
  const t = useTranslations('shell');
  return (
    <div role="status" className="sticky top-0 z-20 print:hidden">
      {useIsOffline() && (
        <p className="flex items-center justify-center gap-2 bg-accent px-4 py-2 text-sm font-semibold">
          <WifiOff aria-hidden className="size-4 shrink-0" />
          {t('offline')}
        </p>
      )}
    </div>
  );
}
