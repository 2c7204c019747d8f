import { useTranslations } from 'next-intl';
import type {
  RuleTrialOutcomeFragment,
  RuleTrialsQuery,
  StoredRuleFragment,
} from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import { Card, Notice, ProgressBar, Stat } from '../kit/index.ts';
import { namesOf, usePlanWording, useStoredRuleWording } from '../plans/index.ts';
import { useCentre } from '../shell/index.ts';

type Trial = RuleTrialsQuery['centre']['ruleTrials'][number];

/** What a rule does to one line on one day. */
export function TrialCard({ trial }: { trial: Trial }) {
  const t = useTranslations('rules.effect');
  const format = useFormats();
  const { today } = useCentre();
  const { verdict, date, line, guests, withRule, withoutRule } = trial;
  const setting = [
    date === today ? t('today') : t('onDay', { date: format.date(date) }),
    guests.length > 0 ? t('guests', { names: format.list(guests.map(({ name }) => name)) }) : '',
  ];
  return (
    <Card title={line?.name} description={setting.join(' ')} headingLevel={3}>
      {verdict === 'SEARCHING' || !withRule || !withoutRule ? (
        <div data-loading className="space-y-2">
          <p className="text-muted">{t('searching')}</p>
          <ProgressBar label={t('searching')} />
        </div>
      ) : (
        <div className="space-y-4">
          <div className="grid grid-cols-2 gap-4">
            <Output label={t('without')} outcome={withoutRule} />
            <Output label={t('with')} outcome={withRule} />
          </div>
          <Verdict verdict={verdict} withRule={withRule} withoutRule={withoutRule} />
        </div>
      )}
    </Card>
  );
}

function Output({ label, outcome }: { label: string; outcome: RuleTrialOutcomeFragment }) {
  const t = useTranslations('rules.effect');
  const format = useFormats();
  const { cycleTime, unitsPerHour, conflict } = outcome;
  if (cycleTime === null) return <Stat label={label} value={t(conflict ? 'noPlan' : 'notFound')} />;
  const value = unitsPerHour === null ? '—' : format.number(unitsPerHour, 1);
  return <Stat label={label} value={value} hint={t('unitsPerHour')} />;
}

interface VerdictProps {
  verdict: Exclude<Trial['verdict'], 'SEARCHING'>;
  withRule: RuleTrialOutcomeFragment;
  withoutRule: RuleTrialOutcomeFragment;
}

function Verdict({ verdict, withRule, withoutRule }: VerdictProps) {
  const t = useTranslations('rules.effect');
  switch (verdict) {
    case 'HOLDS':
      return <Cost withRule={withRule} withoutRule={withoutRule} />;
    case 'GIVES_WAY':
    case 'UNKNOWN':
      return (
        <Notice tone="warning" title={t(`${verdict}.title`)}>
          {t(`${verdict}.text`)}
        </Notice>
      );
    case 'NO_PLAN_ANYWAY':
      return (
        <Notice tone="warning" title={t('noPlanAnyway')}>
          {withoutRule.conflict && <Obstacle conflict={withoutRule.conflict} />}
        </Notice>
      );
    case 'CONFLICTS': {
      const { rules = [], minimal = true } = withRule.conflict ?? {};
      return (
        <Notice tone="danger" title={t('conflicts.title')}>
          <p>{t('conflicts.rules', { count: rules.length })}</p>
          <RuleBullets rules={rules} />
          {!minimal && rules.length > 1 && <p>{t('conflicts.notMinimal')}</p>}
          <p>{t('conflicts.advice')}</p>
        </Notice>
      );
    }
  }
}

function Cost({ withRule, withoutRule }: Omit<VerdictProps, 'verdict'>) {
  const t = useTranslations('rules.effect');
  const format = useFormats();
  const loss = withRule.cycleTime ? 1 - (withoutRule.cycleTime ?? 0) / withRule.cycleTime : 0;
  const displaced = withRule.setAsideRules.filter(
    ({ id }) => !withoutRule.setAsideRules.some((rule) => rule.id === id),
  );
  const isProved = withRule.isBestPossible && withoutRule.isBestPossible;
  return (
    <Notice
      tone={displaced.length > 0 ? 'warning' : loss > 0 ? 'info' : 'success'}
      title={t('holds')}
    >
      <p>
        {loss > 0
          ? t('costs', { percent: format.percent(Math.max(loss, 0.001), 1) })
          : t('costsNothing')}
        {!isProved && ` ${t('approximate')}`}
      </p>
      {displaced.length > 0 && <p>{t('displaces', { count: displaced.length })}</p>}
      <RuleBullets rules={displaced} />
    </Notice>
  );
}

function Obstacle({ conflict }: { conflict: NonNullable<RuleTrialOutcomeFragment['conflict']> }) {
  const { tasks, workers, rules } = conflict;
  const wording = usePlanWording([], namesOf(workers, tasks));
  return (
    <>
      <p>{wording.conflict(conflict, rules.length)}</p>
      <RuleBullets rules={rules} />
    </>
  );
}

function RuleBullets({ rules }: { rules: readonly StoredRuleFragment[] }) {
  const word = useStoredRuleWording();
  if (rules.length === 0) return null;
  return (
    <ul className="list-disc pl-5 font-semibold">
      {rules.map((rule) => (
        <li key={rule.id}>{word(rule)}</li>
      ))}
    </ul>
  );
}
