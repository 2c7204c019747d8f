import { useEffect } from 'react';

/** Keeps the screen on, where the browser allows it. */
export function useWakeLock(isWanted = true): void {
  useEffect(() => {
    if (!isWanted || !('wakeLock' in navigator)) return;
    const request = () => navigator.wakeLock.request().catch(() => null);
    let lock = request();
    // The browser lets go of the lock whenever the page is hidden.
    const renew = () => void (lock = request());
    document.addEventListener('visibilitychange', renew);
    return () => {
      document.removeEventListener('visibilitychange', renew);
      void lock.then((held) => held?.release());
    };
  }, [isWanted]);
}
