import { useTranslations } from 'next-intl';
import { useFormats } from '../../i18n/use-formats.ts';
import { namesOf, useRuleInputWording, useStoredRuleWording } from '../../plans/index.ts';
import { useWorkshop } from '../workshop.ts';
import type { ScenarioDraft } from './draft.ts';

interface Difference {
  readonly text: string;
  /** The edit that takes it back. */
  readonly undo: Partial<ScenarioDraft>;
}

/** How a scenario differs from the line, one plain sentence at a time. */
export function useDifferences(draft: ScenarioDraft): Difference[] {
  const t = useTranslations('design.scenarios.difference');
  const format = useFormats();
  const wordRule = useStoredRuleWording();
  const { line, workers, crewIds, rules } = useWorkshop();
  const {
    times,
    addedTasks,
    removedTaskIds,
    addedRules,
    droppedRuleIds,
    maxStations,
    workersPerStation,
    everyoneWorks,
  } = draft;
  const names = namesOf(workers, [...line.tasks, ...addedTasks]);
  const wordNewRule = useRuleInputWording(names);
  const crew = draft.workerIds ?? crewIds;
  const except = <T>(items: readonly T[], one: T) => items.filter((item) => item !== one);

  return [
    ...crew
      .filter((id) => !crewIds.includes(id))
      .map((id) => ({
        text: t('with', { name: names.worker(id).name }),
        undo: { workerIds: except(crew, id) },
      })),
    ...crewIds
      .filter((id) => !crew.includes(id))
      .map((id) => ({
        text: t('without', { name: names.worker(id).name }),
        undo: { workerIds: [...crew, id] },
      })),
    ...times.map((time) => ({
      text: t(time.seconds === null ? 'cannotDo' : 'time', {
        worker: names.worker(time.workerId).name,
        task: names.task(time.taskId).name,
        time: format.seconds(time.seconds ?? 0),
      }),
      undo: { times: except(times, time) },
    })),
    ...addedTasks.map((task) => ({
      text: t('addedTask', { name: task.name, time: format.seconds(task.seconds) }),
      undo: {
        addedTasks: except(addedTasks, task).map((other) => ({
          ...other,
          afterIds: except(other.afterIds, task.id),
          beforeIds: except(other.beforeIds, task.id),
        })),
        times: times.filter(({ taskId }) => taskId !== task.id),
      },
    })),
    ...removedTaskIds.map((id) => ({
      text: t('removedTask', { name: names.task(id).name }),
      undo: { removedTaskIds: except(removedTaskIds, id) },
    })),
    ...addedRules.map((rule) => ({
      text: t('addedRule', { rule: wordNewRule(rule) }),
      undo: { addedRules: except(addedRules, rule) },
    })),
    ...rules
      .filter(({ id }) => droppedRuleIds.includes(id))
      .map((rule) => ({
        text: t('droppedRule', { rule: wordRule(rule) }),
        undo: { droppedRuleIds: except(droppedRuleIds, rule.id) },
      })),
    ...(maxStations === null
      ? []
      : [{ text: t('stations', { count: maxStations }), undo: { maxStations: null } }]),
    ...(workersPerStation === null
      ? []
      : [{ text: t('sharing', { count: workersPerStation }), undo: { workersPerStation: null } }]),
    ...(everyoneWorks === null
      ? []
      : [{ text: t(everyoneWorks ? 'everyoneWorks' : 'someIdle'), undo: { everyoneWorks: null } }]),
  ];
}
