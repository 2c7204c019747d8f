import { useApolloClient } from '@apollo/client/react';
import { NextIntlClientProvider, useLocale } from 'next-intl';
import { createContext, type ReactNode, use, useEffect, useMemo } from 'react';
import { CentreChangedDocument, type Permission } from '../generated/graphql.ts';
import { changes } from '../graphql/changes.ts';
import { keepSubscribed } from '../graphql/index.ts';
import type { Viewer } from './signed-in.tsx';

type Membership = Viewer['memberships'][number];

const LAST_CENTRE_KEY = 'lastCentre';

function centreOf({ centre, roles, permissions }: Membership) {
  return {
    ...centre,
    roles,
    can: (permission: Permission) => permissions.includes(permission),
    /** The address of one of this centre's screens, such as `lines/42`. */
    path: (screen: string) => `/centres/${centre.id}/${screen}`,
  };
}

const CentreContext = createContext<ReturnType<typeof centreOf> | null>(null);

export function useCentre() {
  const centre = use(CentreContext);
  if (!centre) throw new Error('useCentre needs a route under /centres/[centreId].');
  return centre;
}

/** The centre that this browser last showed, else the viewer's first. */
export function lastMembership({ memberships }: Viewer): Membership | undefined {
  const id = localStorage.getItem(LAST_CENTRE_KEY);
  return memberships.find(({ centre }) => centre.id === id) ?? memberships[0];
}

export function CentreProvider({
  membership,
  children,
}: {
  membership: Membership;
  children: ReactNode;
}) {
  const client = useApolloClient();
  const locale = useLocale();
  const centre = useMemo(() => centreOf(membership), [membership]);
  const centreId = centre.id;

  useEffect(() => {
    localStorage.setItem(LAST_CENTRE_KEY, centreId);
    // The server ends the subscription when a role or a sign-in ends. A refetch then finds out which.
    const subscription = keepSubscribed(client, CentreChangedDocument, { centreId }).subscribe(
      ({ data }) => changes.next(data?.centreChanged.topics ?? null),
    );
    return () => subscription.unsubscribe();
  }, [client, centreId]);

  return (
    <NextIntlClientProvider locale={locale} timeZone={centre.timeZone}>
      <CentreContext value={centre}>{children}</CentreContext>
    </NextIntlClientProvider>
  );
}
