import { useApolloClient } from '@apollo/client/react';
import { useEffect, useState } from 'react';
import { DisplayUpdatedDocument, type DisplayUpdatedSubscription } from '../generated/graphql.ts';
import { keepSubscribed } from '../graphql/index.ts';

export type Display = NonNullable<DisplayUpdatedSubscription['displayUpdated']>;

const MINUTE_MS = 60_000;

/**
 * What a link shows, and the server's time to the minute. `display` is undefined until the first
 * answer and null for a revoked link. A failure leaves it as it was.
 */
export function useDisplay(token: string) {
  const client = useApolloClient();
  const [display, setDisplay] = useState<Display | null>();
  const [clockError, setClockError] = useState(0);
  const [minute, setMinute] = useState(() => minuteAt(Date.now()));
  // Midnight falls on a quarter of an hour in every zone, and subscribing again brings the new day.
  const quarter = Math.floor(minute / 15);
  const isRevoked = display === null;

  useEffect(() => {
    const timer = setInterval(() => setMinute(minuteAt(Date.now() - clockError)), 1000);
    return () => clearInterval(timer);
  }, [clockError]);

  useEffect(() => {
    if (isRevoked) return;
    const subscription = keepSubscribed(client, DisplayUpdatedDocument, { token }).subscribe(
      ({ data, error }) => {
        if (error || !data) return;
        setDisplay(data.displayUpdated);
        if (!data.displayUpdated) return;
        const now = Date.parse(data.displayUpdated.now);
        setClockError(Date.now() - now);
        setMinute(minuteAt(now));
      },
    );
    return () => subscription.unsubscribe();
  }, [client, token, quarter, isRevoked]);

  return { display, now: minute * MINUTE_MS };
}

function minuteAt(epochMs: number): number {
  return Math.floor(epochMs / MINUTE_MS);
}
