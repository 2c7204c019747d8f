import { inHundredths, type Line } from '../../formats/index.ts';
import type { Conflict, Position, Remedy, Rule } from '../../solver/index.ts';
import type { LoadedLine } from '../load-line.ts';

const conjunction = new Intl.ListFormat('en-GB');
const quoted = (names: readonly string[]) => conjunction.format(names.map((name) => `"${name}"`));

export const inSeconds = (seconds: number): string => `${inHundredths(seconds)} s`;
export const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

const places = {
  FIRST: 'the first station',
  LAST: 'the last station',
  EITHER_END: 'either end of the line',
  MIDDLE: 'a station in the middle',
};
const describePosition = (at: Position) => (typeof at === 'number' ? `station ${at}` : places[at]);

function describeRule(rule: Rule): string {
  switch (rule.kind) {
    case 'MUST_DO':
      return `${rule.worker} must do "${rule.task}"`;
    case 'MUST_NOT_DO':
      return `${rule.worker} must not do "${rule.task}"`;
    case 'AT_STATION':
      return `${rule.worker} works at ${describePosition(rule.station)}`;
    case 'TASK_AT_STATION':
      return `"${rule.task}" is done at ${describePosition(rule.station)}`;
    case 'MAX_TASKS':
      return `${rule.worker} has at most ${counted(rule.count, 'task')}`;
    case 'MAX_LOAD':
      return `${rule.worker} has at most ${inSeconds(rule.seconds)} of work`;
    case 'NEXT_TO':
      return `${rule.workers[0]} works next to ${rule.workers[1]}`;
    case 'NOT_NEXT_TO':
      return `${rule.workers[0]} does not work next to ${rule.workers[1]}`;
    case 'SAME_STATION':
      return `${quoted(rule.tasks)} share a station`;
    case 'DIFFERENT_STATIONS':
      return `${quoted(rule.tasks)} are at different stations`;
  }
}

export function describeRules(indices: readonly number[], { rules }: Line): string {
  return indices
    .flatMap((index) => rules[index] ?? [])
    .map(describeRule)
    .join('; ');
}

export function describeConflict(
  conflict: Conflict,
  { line, problem, cycleTime }: LoadedLine,
): string {
  const people = counted(problem.workers.length, 'worker');
  const stations = counted(problem.maxStations ?? 0, 'station');
  switch (conflict.reason) {
    case 'NOBODY_CAN_DO':
      return `Nobody present can do ${quoted(conflict.tasks)}.${whoCould(conflict.tasks, line)}`;
    case 'WORKER_CAN_DO_NOTHING':
      return `Everyone must work, but ${conjunction.format(conflict.workers)} can do none of the tasks.`;
    case 'MORE_WORKERS_THAN_TASKS':
      return `Everyone must work, but there are ${people} for ${counted(problem.tasks.length, 'task')}.`;
    case 'MORE_WORKERS_THAN_STATIONS':
      return `Everyone must work, but there are ${people} for ${stations}.`;
    case 'TOO_FEW_STATIONS':
      return `The tasks cannot be shared out among those who can do them on only ${stations}.`;
    case 'NO_TASK_FOR_EVERYONE':
      return 'Everyone must work, but there is no way to give each worker a task.';
    case 'CYCLE_TIME_TOO_SHORT':
      return `These workers cannot reach a cycle time of ${cycleTime ?? 0} s.`;
    case 'NO_ORDER':
      return 'In no order of the workers can each task be done after its predecessors, given who can do what.';
    case 'RULES': {
      const opening =
        conflict.rules.length === 1 ? 'This rule cannot hold' : 'These rules cannot all hold';
      const caveat = conflict.minimal
        ? ''
        : ' Time ran out before the list was as short as it can be.';
      return `${opening}: ${describeRules(conflict.rules, line)}.${caveat}`;
    }
  }
}

function whoCould(tasks: readonly string[], { workers }: Line): string {
  const sentences = tasks.map((task) => {
    const able = workers.filter(({ times }) => times.get(task) != null).map(({ name }) => name);
    return able.length > 0 ? ` ${conjunction.format(able)} could do "${task}".` : '';
  });
  return sentences.join('');
}

export function describeRemedy(remedy: Remedy, line: Line): string {
  return `${changeOf(remedy, line)}: ${inSeconds(remedy.cycleTime)}`;
}

function changeOf(remedy: Remedy, line: Line): string {
  switch (remedy.kind) {
    case 'DROP_RULES':
      return `Without the ${remedy.rules.length === 1 ? 'rule' : 'rules'} that ${describeRules(remedy.rules, line)}`;
    case 'LEAVE_OFF':
      return `With ${conjunction.format(remedy.workers)} off the line`;
    case 'BRING_IN':
      return `With ${conjunction.format(remedy.workers)} on the line`;
    case 'ALLOW_IDLE':
      return 'If not everyone has to work';
    case 'MORE_STATIONS':
      return 'With more stations';
    case 'LONGER_CYCLE':
      return 'With a longer cycle time';
  }
}
