import type { Line, Reading } from '../../../formats/index.ts';
import type { Line as LineRow } from '../../../prisma/generated/client.ts';
import { tasksOf, workersOf } from '../../../solver/index.ts';
import type { Records } from '../records.ts';
import { renamed } from '../rule-names.ts';
import { matchByName, tidied } from './matching.ts';
import { storedName, type Person } from './people.ts';
import { changeRules, dropped, isAboutPerson, type RuleChange } from './rules.ts';
import { changeTasks, type TaskChanges } from './tasks.ts';
import { changeTimes, type TimeChange } from './times.ts';

export type Settings = Pick<
  LineRow,
  'everyoneWorks' | 'maxStations' | 'workersPerStation' | 'dailyTarget'
>;

export interface Wishes {
  readonly keepMissingTasks: boolean;
  readonly keepPersonRules: boolean;
}

/** What importing a file would change. Everything in it goes by the name that the centre has for it. */
export interface Proposal {
  readonly file: Line;
  readonly settings: Settings;
  readonly tasks: TaskChanges;
  readonly times: readonly TimeChange[];
  readonly rules: readonly RuleChange[];
}

const NEW_LINE: Settings = {
  everyoneWorks: true,
  maxStations: null,
  workersPerStation: 1,
  dailyTarget: null,
};

export function propose(
  reading: Reading & { readonly line: Line },
  people: readonly Person[],
  records: Records,
  wishes: Wishes,
): Proposal {
  const file = inStoredNames(reading.line, people, records);
  const tasks = changeTasks(file.tasks, records.tasks, reading, wishes.keepMissingTasks);
  // Only a line file can speak of rules and settings.
  const isWhole = reading.format === 'LINE_FILE';
  return {
    file,
    settings: settingsOf(isWhole ? file : (records.line ?? NEW_LINE)),
    tasks,
    times: changeTimes(file.tasks, file.workers, records.workers),
    rules: ruleChanges(isWhole ? file : null, tasks, records, wishes),
  };
}

export function settingsOf(line: Line | Settings): Settings {
  const { everyoneWorks, maxStations, workersPerStation = 1, dailyTarget = null } = line;
  return { everyoneWorks, maxStations, workersPerStation, dailyTarget };
}

/** The file's line without those who are left out. */
function inStoredNames(line: Line, people: readonly Person[], records: Records): Line {
  const names = line.tasks.map(({ name }) => name);
  const matches = matchByName(names, records.tasks);
  const taskNames = new Map(names.map((name) => [name, matches.get(name)?.name ?? tidied(name)]));
  const task = (name: string) => taskNames.get(name) ?? name;
  const included = people.filter(({ action }) => action !== 'LEAVE_OUT');
  const workerNames = new Map(included.map((person) => [person.inFile.name, storedName(person)]));
  const worker = (name: string) => workerNames.get(name) ?? name;
  return {
    ...line,
    tasks: line.tasks.map((each) => ({
      ...each,
      name: task(each.name),
      after: each.after.map(task),
    })),
    workers: included.map(({ inFile: { name, times, estimates = [] } }) => ({
      name: worker(name),
      times: new Map([...times].map(([name, seconds]) => [task(name), seconds])),
      estimates: new Set([...estimates].map(task)),
    })),
    rules: line.rules
      .filter((rule) => workersOf(rule).every((name) => workerNames.has(name)))
      .map((rule) => renamed(rule, worker, task)),
  };
}

/** A file decides the rules among its own people and tasks. A removed task takes its rules along. */
function ruleChanges(
  file: Line | null,
  { removed }: TaskChanges,
  { rules }: Records,
  { keepPersonRules }: Wishes,
): RuleChange[] {
  const namesOf = (named: readonly { name: string }[]) => new Set(named.map(({ name }) => name));
  const gone = namesOf(removed);
  const orphans = rules.filter(({ rule }) => tasksOf(rule).some((name) => gone.has(name)));
  if (!file) return orphans.map(dropped);

  const [workers, tasks] = [namesOf(file.workers), namesOf(file.tasks)];
  const isDecided = (rule: Line['rules'][number]) =>
    !(keepPersonRules && isAboutPerson(rule)) &&
    workersOf(rule).every((name) => workers.has(name)) &&
    tasksOf(rule).every((name) => tasks.has(name));
  const decided = rules.filter(({ rule }) => isDecided(rule));
  return [...changeRules(file.rules.filter(isDecided), decided), ...orphans.map(dropped)];
}
