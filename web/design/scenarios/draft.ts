import type { Rule } from '../../../solver/model/rule.ts';
import type { RuleInput, SavedScenarioFragment, ScenarioInput } from '../../generated/graphql.ts';
import { ruleInputOf } from '../../plans/index.ts';

/** A scenario as it is being edited. */
export type ScenarioDraft = Omit<
  SavedScenarioFragment,
  'id' | 'version' | 'addedRules' | '__typename'
> & {
  addedRules: RuleInput[];
};

export const blankScenario: ScenarioDraft = {
  name: '',
  workerIds: null,
  times: [],
  addedTasks: [],
  removedTaskIds: [],
  addedRules: [],
  droppedRuleIds: [],
  maxStations: null,
  workersPerStation: null,
  everyoneWorks: null,
};

export function draftOf(saved: SavedScenarioFragment): ScenarioDraft {
  return { ...saved, addedRules: (saved.addedRules as Rule[]).map(ruleInputOf) };
}

/** Field by field, because an input takes none of the other fields that a result has. */
export function inputOf(draft: ScenarioDraft): ScenarioInput {
  return {
    name: draft.name,
    workerIds: draft.workerIds,
    times: draft.times.map(({ workerId, taskId, seconds }) => ({ workerId, taskId, seconds })),
    addedTasks: draft.addedTasks.map(({ id, name, seconds, afterIds, beforeIds }) => ({
      id,
      name,
      seconds,
      afterIds,
      beforeIds,
    })),
    removedTaskIds: draft.removedTaskIds,
    addedRules: draft.addedRules,
    droppedRuleIds: draft.droppedRuleIds,
    maxStations: draft.maxStations,
    workersPerStation: draft.workersPerStation,
    everyoneWorks: draft.everyoneWorks,
  };
}
