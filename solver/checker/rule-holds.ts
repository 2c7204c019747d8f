import type { Position, Rule } from '../model/rule.ts';
import type { Draft } from './draft.ts';

export function ruleHolds(rule: Rule, draft: Draft): boolean {
  switch (rule.kind) {
    case 'MUST_DO':
      return draft.tasksOf(rule.worker).includes(rule.task);
    case 'MUST_NOT_DO':
      return !draft.tasksOf(rule.worker).includes(rule.task);
    case 'AT_STATION':
      return isAt(draft.placeOfWorker.get(rule.worker), rule.station, draft);
    case 'TASK_AT_STATION':
      return isAt(draft.placeOfTask.get(rule.task), rule.station, draft);
    case 'MAX_TASKS':
      return draft.tasksOf(rule.worker).length <= rule.count;
    case 'MAX_LOAD':
      return (
        draft.hundredths(rule.worker, draft.tasksOf(rule.worker)) <= Math.round(rule.seconds * 100)
      );
    case 'NEXT_TO':
      return distance(rule.workers, draft.placeOfWorker) <= 1;
    case 'NOT_NEXT_TO':
      return distance(rule.workers, draft.placeOfWorker) > 1;
    case 'SAME_STATION':
      return distance(rule.tasks, draft.placeOfTask) === 0;
    case 'DIFFERENT_STATIONS':
      return distance(rule.tasks, draft.placeOfTask) > 0;
  }
}

/** In stations in use. Whoever or whatever is not on the line is infinitely far away. */
function distance(pair: readonly [string, string], places: ReadonlyMap<string, number>): number {
  const [first, second] = pair.map((id) => places.get(id));
  return first === undefined || second === undefined ? Infinity : Math.abs(first - second);
}

function isAt(place: number | undefined, position: Position, { stations }: Draft): boolean {
  if (place === undefined) return false;
  const isFirst = place === 0;
  const isLast = place === stations.length - 1;
  switch (position) {
    case 'FIRST':
      return isFirst;
    case 'LAST':
      return isLast;
    case 'EITHER_END':
      return isFirst || isLast;
    case 'MIDDLE':
      return !isFirst && !isLast;
    default:
      return stations[place]?.number === position;
  }
}
