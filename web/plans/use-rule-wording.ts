import { useTranslations } from 'next-intl';
import type { Position, Rule } from '../../solver/model/rule.ts';
import { useFormats } from '../i18n/use-formats.ts';
import type { Names } from './names.ts';

/** Words a solver's rule as a sentence without a full stop. */
export function useRuleWording(names: Names): (rule: Rule) => string {
  const t = useTranslations('plans');
  const format = useFormats();
  const worker = (id: string) => names.worker(id).name;
  const task = (id: string) => names.task(id).name;
  const place = (position: Position) =>
    typeof position === 'number'
      ? t('position.NUMBER', { number: position })
      : t(`position.${position}`);

  function valuesOf(rule: Rule): Record<string, string | number> {
    return {
      ...('worker' in rule && { worker: worker(rule.worker) }),
      ...('task' in rule && { task: task(rule.task) }),
      ...('station' in rule && { place: place(rule.station) }),
      ...('count' in rule && { count: rule.count }),
      ...('seconds' in rule && { time: format.seconds(rule.seconds) }),
      ...('workers' in rule && { first: worker(rule.workers[0]), second: worker(rule.workers[1]) }),
      ...('tasks' in rule && { first: task(rule.tasks[0]), second: task(rule.tasks[1]) }),
    };
  }
  return (rule) => t(`rule.${rule.kind}`, valuesOf(rule));
}
