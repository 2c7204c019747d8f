import { useTranslations } from 'next-intl';
import type { Violation } from '../../solver/checker/index.ts';
import type { Conflict, Remedy } from '../../solver/model/result.ts';
import type { Rule } from '../../solver/model/rule.ts';
import { useFormats } from '../i18n/use-formats.ts';
import type { Names } from './names.ts';
import { useRuleWording } from './use-rule-wording.ts';

/** The solver's findings in plain words. `rules` are the problem's, which they cite by index. */
export function usePlanWording(rules: readonly Rule[], names: Names) {
  const t = useTranslations('plans');
  const format = useFormats();
  const wordRule = useRuleWording(names);
  const workerList = (ids: readonly string[]) =>
    format.list(ids.map((id) => names.worker(id).name));

  function rule(index: number): string {
    const found = rules[index];
    return found ? wordRule(found) : '—';
  }

  /** Why there is no plan. Its `rules` are for the caller to list below. */
  function conflict({
    reason,
    tasks,
    workers,
    rules,
  }: Pick<Conflict, 'reason' | 'tasks' | 'workers' | 'rules'>): string {
    return t(`conflict.${reason}`, {
      tasks: format.list(
        tasks.map((id) => t('quoted', { name: names.task(id).name })),
        'disjunction',
      ),
      workers: workerList(workers),
      workerCount: workers.length,
      ruleCount: rules.length,
    });
  }

  function remedy(remedy: Remedy): string {
    if (remedy.kind === 'DROP_RULES') {
      return t('remedy.DROP_RULES', {
        count: remedy.rules.length,
        rules: remedy.rules.map(rule).join('; '),
      });
    }
    return t(`remedy.${remedy.kind}`, {
      workers: 'workers' in remedy ? workerList(remedy.workers) : '',
      time: format.seconds(remedy.cycleTime),
    });
  }

  function violation(violation: Violation): string {
    if (violation.code === 'RULE_BROKEN') {
      const key = violation.preferred ? 'PREFERRED_RULE_BROKEN' : 'RULE_BROKEN';
      return t(`violation.${key}`, { rule: rule(violation.rule) });
    }
    return t(`violation.${violation.code}`, {
      ...violation,
      ...('worker' in violation && { worker: names.worker(violation.worker).name }),
      ...('task' in violation && { task: names.task(violation.task).name }),
      ...('predecessor' in violation && { predecessor: names.task(violation.predecessor).name }),
    });
  }

  return { rule, conflict, remedy, violation };
}
