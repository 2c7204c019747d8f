'use client';

import { Workflow } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DesignLineDocument, DesignLinesDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { EmptyState, LinkButton, PageHeader, Select, Tabs } from '../kit/index.ts';
import { useCentre, useParameter } from '../shell/index.ts';
import { CrewSizesTab } from './crew-sizes/crew-sizes-tab.tsx';
import { FragilityTab } from './fragility/fragility-tab.tsx';
import { PlanTab } from './plan/plan-tab.tsx';
import { RotationTab } from './rotation/rotation-tab.tsx';
import { ScenariosTab } from './scenarios/scenarios-tab.tsx';
import { WorkshopContext } from './workshop.ts';

const TABS = [
  ['plan', PlanTab],
  ['scenarios', ScenariosTab],
  ['crewSizes', CrewSizesTab],
  ['rotation', RotationTab],
  ['fragility', FragilityTab],
] as const;

export function DesignScreen() {
  const t = useTranslations('design');
  const centre = useCentre();
  // In the address, so that a reload comes back to a running search.
  const [lineId, setLineId] = useParameter('line');
  const [tabId, setTabId] = useParameter('tab');
  const query = useLiveQuery(DesignLinesDocument, { centreId: centre.id }, ['LINES']);
  const lines = query.data?.centre.lines ?? [];
  const line = lines.find(({ id }) => id === lineId) ?? lines[0];
  const [tab] = TABS.find(([id]) => id === tabId) ?? TABS[0];

  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          line && (
            <Select
              label={t('line')}
              className="w-64"
              value={line.id}
              onChange={setLineId}
              options={lines.map(({ id, name }) => ({ value: id, label: name }))}
            />
          )
        }
      />
      <Loaded query={query}>
        {() =>
          line ? (
            <WorkshopOf key={line.id} lineId={line.id}>
              <Tabs
                label={t('title')}
                selectedKey={tab}
                onSelectionChange={(id) => setTabId(String(id))}
                tabs={TABS.map(([id, Tab]) => ({ id, label: t(`${id}.tab`), content: <Tab /> }))}
              />
            </WorkshopOf>
          ) : (
            <NothingToDesign path="lines" />
          )
        }
      </Loaded>
    </>
  );
}

function NothingToDesign({ path }: { path: string }) {
  const t = useTranslations('design.empty');
  const action = <LinkButton href={useCentre().path(path)}>{t('action')}</LinkButton>;
  return (
    <EmptyState icon={Workflow} title={t('title')} action={action}>
      {t('advice')}
    </EmptyState>
  );
}

function WorkshopOf({ lineId, children }: { lineId: string; children: ReactNode }) {
  const { id: centreId, today } = useCentre();
  const input = { centreId, lineId };
  const query = useLiveQuery(DesignLineDocument, input, [
    'LINES',
    'WORKERS',
    'TIMES',
    'RULES',
    'DESIGN',
  ]);
  return (
    <Loaded query={query}>
      {({ centre: { line, workers, rules } }) => {
        if (!line || line.tasks.length === 0) return <NothingToDesign path={`lines/${lineId}`} />;
        const crewIds = workers
          .filter(({ homeLine }) => homeLine?.id === lineId)
          .filter(
            ({ joinedOn, leftOn }) => (joinedOn ?? today) <= today && today <= (leftOn ?? today),
          )
          .map(({ id }) => id);
        return (
          <WorkshopContext value={{ line, input, workers, crewIds, rules }}>
            {children}
          </WorkshopContext>
        );
      }}
    </Loaded>
  );
}
