import { useTranslations } from 'next-intl';
import { type Rule, tasksOf, workersOf } from '../../solver/model/rule.ts';
import type { StoredRuleFragment } from '../generated/graphql.ts';
import { useFormats } from '../i18n/use-formats.ts';
import type { Names } from './names.ts';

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

/** The same for a solver's rule. */
export function useRuleWording(names: Names): (rule: Rule) => string {
  const word = useStoredRuleWording();
  return (rule) => {
    const station = 'station' in rule ? rule.station : null;
    return word({
      kind: rule.kind,
      workers: workersOf(rule).map(names.worker),
      tasks: tasksOf(rule).map(names.task),
      place: typeof station === 'string' ? station : null,
      stationNumber: typeof station === 'number' ? station : null,
      count: 'count' in rule ? rule.count : null,
      seconds: 'seconds' in rule ? rule.seconds : null,
    });
  };
}
