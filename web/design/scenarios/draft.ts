import { type Rule, tasksOf, workersOf } from '../../../solver/model/rule.ts';
import type { RuleInput, SavedScenarioFragment, ScenarioInput } from '../../generated/graphql.ts';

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

function ruleInputOf(rule: Rule): RuleInput {
  const station = 'station' in rule ? rule.station : null;
  return {
    kind: rule.kind,
    preferred: rule.preferred,
    workerIds: [...workersOf(rule)],
    taskIds: [...tasksOf(rule)],
    place: typeof station === 'string' ? station : null,
    stationNumber: typeof station === 'number' ? station : null,
    count: 'count' in rule ? rule.count : null,
    seconds: 'seconds' in rule ? rule.seconds : null,
  };
}
