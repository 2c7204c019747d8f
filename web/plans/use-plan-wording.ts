import { useTranslations } from 'next-intl';
import type { Violation } from '../../solver/checker/index.ts';
import type { Conflict, Remedy } from '../../solver/model/result.ts';
import type { Rule } from '../../solver/model/rule.ts';
import { useFormats } from '../i18n/use-formats.ts';
import type { Names } from './names.ts';
import { useRuleWording } from './use-rule-wording.ts';

type Cited = readonly { id: string }[];

interface ConflictFacts extends Pick<Conflict, 'reason'> {
  tasks: Cited;
  workers: Cited;
}

interface RemedyFacts extends Pick<Remedy, 'kind'> {
  cycleTime: number;
  ruleIndices: readonly number[];
  workers: Cited;
}

/** The solver's findings in plain words. `rules` are the problem's, which they cite by index. */
export function usePlanWording(rules: readonly Rule[], names: Names) {
  const t = useTranslations('plans');
  const format = useFormats();
  const wordRule = useRuleWording(names);
  const workerList = (workers: Cited) =>
    format.list(workers.map(({ id }) => names.worker(id).name));

  function rule(index: number): string {
    const found = rules[index];
    return found ? wordRule(found) : '—';
  }

  /** Why there is no plan. The rules at fault are for the caller to list below. */
  function conflict({ reason, tasks, workers }: ConflictFacts, ruleCount: number): string {
    return t(`conflict.${reason}`, {
      tasks: format.list(
        tasks.map(({ id }) => t('quoted', { name: names.task(id).name })),
        'disjunction',
      ),
      workers: workerList(workers),
      workerCount: workers.length,
      ruleCount,
    });
  }

  function remedy({ kind, cycleTime, ruleIndices, workers }: RemedyFacts): string {
    return t(`remedy.${kind}`, {
      count: ruleIndices.length,
      rules: ruleIndices.map(rule).join('; '),
      workers: workerList(workers),
      time: format.seconds(cycleTime),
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
