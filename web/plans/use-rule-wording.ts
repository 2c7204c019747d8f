import { useTranslations } from 'next-intl';
import type { Rule } from '../../solver/model/rule.ts';
import type { RuleInput, StoredRuleFragment } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import type { Names } from './names.ts';
import { ruleInputOf } from './rule-input.ts';

type StoredRule = Omit<StoredRuleFragment, 'id' | 'preferred'>;

/** Words a rule from the API as a sentence without a full stop. */
export function useStoredRuleWording(): (rule: StoredRule) => string {
  const t = useTranslations('plans');
  const format = useFormats();
  return ({ kind, workers, tasks, place, stationNumber, count, seconds }) => {
    const [first = '—', second = '—'] = [...workers, ...tasks].map(({ name }) => name);
    return t(`rule.${kind}`, {
      first,
      second,
      worker: workers[0]?.name ?? '—',
      task: tasks[0]?.name ?? '—',
      place: t(`position.${place ?? 'NUMBER'}`, { number: stationNumber ?? 0 }),
      count: count ?? 0,
      time: format.seconds(seconds ?? 0),
    });
  };
}

/** The same for a rule that is yet to be saved. */
export function useRuleInputWording(names: Names): (rule: RuleInput) => string {
  const word = useStoredRuleWording();
  return (rule) =>
    word({
      kind: rule.kind,
      workers: (rule.workerIds ?? []).map(names.worker),
      tasks: (rule.taskIds ?? []).map(names.task),
      place: rule.place ?? null,
      stationNumber: rule.stationNumber ?? null,
      count: rule.count ?? null,
      seconds: rule.seconds ?? null,
    });
}

/** The same for a solver's rule. */
export function useRuleWording(names: Names): (rule: Rule) => string {
  const word = useRuleInputWording(names);
  return (rule) => word(ruleInputOf(rule));
}
