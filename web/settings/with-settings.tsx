import type { ReactNode } from 'react';
import { type CentreSettingsFragment, SettingsDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useCentre } from '../shell/index.ts';

export type Settings = CentreSettingsFragment;

export function WithSettings({ children }: { children: (settings: Settings) => ReactNode }) {
  const query = useLiveQuery(SettingsDocument, { centreId: useCentre().id }, ['CENTRE']);
  return <Loaded query={query}>{({ centre }) => children(centre)}</Loaded>;
}
