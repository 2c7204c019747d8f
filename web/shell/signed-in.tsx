'use client';

import { useRouter } from 'next/navigation';
import { createContext, type ReactNode, use, useEffect } from 'react';
import { ViewerDocument, type ViewerQuery } from '../generated/graphql.ts';
import { changes } from '../graphql/changes.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { Loading } from '../kit/index.ts';

export type Viewer = NonNullable<ViewerQuery['viewer']>;

/** Often enough for a screen left on overnight to show the new day. */
const REFRESH_INTERVAL_MS = 5 * 60_000;

const ViewerContext = createContext<Viewer | null>(null);

export function useViewer(): Viewer {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer needs a SignedIn above it.');
  return viewer;
}

/** Shows its children to a signed-in account, and sends anybody else to sign in and come back. */
export function SignedIn({ children }: { children: ReactNode }) {
  const router = useRouter();
  const query = useLiveQuery(ViewerDocument, {}, ['CENTRE', 'STAFF']);
  const isSignedOut = query.data?.viewer === null;

  useEffect(() => {
    if (!isSignedOut) return;
    const next = location.pathname + location.search;
    router.replace(next === '/' ? '/sign-in' : `/sign-in?next=${encodeURIComponent(next)}`);
  }, [isSignedOut, router]);

  useEffect(() => {
    const refresh = () => {
      if (!document.hidden) changes.next(null);
    };
    const timer = setInterval(refresh, REFRESH_INTERVAL_MS);
    document.addEventListener('visibilitychange', refresh);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', refresh);
    };
  }, []);

  return (
    <Loaded query={query}>
      {({ viewer }) =>
        viewer ? <ViewerContext value={viewer}>{children}</ViewerContext> : <Loading />
      }
    </Loaded>
  );
}
