'use client';

import { ScrollText } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useState } from 'react';
import { useFilter } from 'react-aria-components';
import { type ListedRuleFragment, RulesDocument } from '../generated/graphql.ts';
import { Loaded, useLiveQuery } from '../graphql/index.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Card, EmptyState, PageHeader, SearchField, Segmented } from '../kit/index.ts';
import { useStoredRuleWording } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';
import { AddRuleButton } from './add-rule-button.tsx';
import { ExceptionsCard } from './exceptions-card.tsx';
import { NotesLink } from './notes-link.tsx';
import { RuleList, useRuleDialogs } from './rule-list.tsx';
import { hasEnded, isDue, subjectOf } from './standing.ts';

export function RulesScreen() {
  const t = useTranslations('rules');
  const centre = useCentre();
  const isPsychologist = centre.can('PERSON_RULE_WRITE');
  const variables = { centreId: centre.id, withNotes: centre.can('NOTE_READ') };
  const query = useLiveQuery(RulesDocument, variables, ['RULES', 'WORKERS', 'LINES']);
  return (
    <>
      <PageHeader
        title={t('title')}
        description={t('description')}
        actions={
          <>
            <AddRuleButton subject="worker" variant="primary" />
            <AddRuleButton subject="task" variant={isPsychologist ? 'secondary' : 'primary'} />
          </>
        }
      />
      <div className="flex flex-col gap-5 xl:flex-row xl:items-start">
        <div className="min-w-0 flex-1 space-y-5">
          <Loaded query={query}>{(data) => <RuleGroups rules={data.centre.rules} />}</Loaded>
        </div>
        {isPsychologist && (
          <div className="xl:w-84">
            <ExceptionsCard />
          </div>
        )}
      </div>
    </>
  );
}

function RuleGroups({ rules }: { rules: readonly ListedRuleFragment[] }) {
  const t = useTranslations('rules');
  const format = useFormats();
  const { today } = useCentre();
  const word = useStoredRuleWording();
  const filter = useFilter({ sensitivity: 'base' });
  const { onAction, dialog } = useRuleDialogs(rules);
  const [search, setSearch] = useState('');
  const [view, setView] = useState<'current' | 'ended'>('current');

  if (rules.length === 0) {
    return (
      <EmptyState icon={ScrollText} title={t('empty.title')}>
        {t('empty.text')}
      </EmptyState>
    );
  }
  const shown = rules
    .filter((rule) => hasEnded(rule, today) === (view === 'ended'))
    .filter((rule) => filter.contains(`${word(rule)} ${rule.line?.name ?? ''}`, search.trim()))
    .sort((a, b) => format.compare(word(a), word(b)));
  const groupOf = (rule: ListedRuleFragment) => (isDue(rule, today) ? 'due' : subjectOf(rule));

  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        <SearchField
          label={t('search')}
          value={search}
          onChange={setSearch}
          className="w-full sm:w-72"
        />
        <Segmented
          label={t('view.label')}
          isLabelHidden
          value={view}
          onChange={setView}
          options={(['current', 'ended'] as const).map((value) => ({
            value,
            label: t(`view.${value}`),
          }))}
        />
        {rules.some(({ note }) => note) && (
          <span className="sm:ml-auto">
            <NotesLink />
          </span>
        )}
      </div>
      {shown.length === 0 && (
        <EmptyState icon={ScrollText} title={t(search ? 'noMatch' : `none.${view}`)} />
      )}
      {(['due', 'worker', 'task'] as const).map((group) => {
        const members = shown.filter((rule) => groupOf(rule) === group);
        return (
          members.length > 0 && (
            <Card key={group} title={t(`groups.${group}`)} description={t(`groups.${group}Hint`)}>
              <RuleList rules={members} onAction={onAction} />
            </Card>
          )
        );
      })}
      {dialog}
    </>
  );
}
