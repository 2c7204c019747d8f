import { limits, type LineTask } from '../../../formats/index.ts';
import { builder } from '../../graphql/builder.ts';
import { describedEnum } from '../../graphql/enums.ts';
import type { Records } from '../records.ts';
import { settingsOf, type Proposal, type Settings } from './proposal.ts';
import { isAboutPerson, type RuleChange } from './rules.ts';
import { timeOf, type Time, type TimeChange } from './times.ts';

type Changes = Proposal & { readonly records: Records };

const namesOf = (named: readonly { readonly name: string }[]) => named.map(({ name }) => name);
const firstOf = <Item>(items: readonly Item[], count: number) =>
  items.slice(0, Math.min(Math.max(count, 0), limits.tasks));

const TimeType = builder.objectRef<Time>('ImportTime').implement({
  description: 'A task time. Where there is none, it is not measured.',
  fields: (t) => ({
    seconds: t.exposeFloat('seconds', { description: 'Null for "cannot do".', nullable: true }),
    isEstimate: t.exposeBoolean('isEstimate', { description: 'Whether it is only estimated.' }),
  }),
});

const TaskType = builder
  .objectRef<LineTask & { times: (Time | undefined)[] }>('ImportTask')
  .implement({
    description: "One of a file's tasks, as it was read.",
    fields: (t) => ({
      name: t.exposeString('name', { description: 'Its name on the line.' }),
      after: t.exposeStringList('after', { description: 'The names of its predecessors.' }),
      standardSeconds: t.exposeFloat('standardTime', {
        description: 'Its standard time.',
        nullable: true,
      }),
      times: t.field({
        description: 'One for each of `workerNames`.',
        type: [TimeType],
        nullable: { list: false, items: true },
        resolve: ({ times }) => times,
      }),
    }),
  });

const TimeChangeType = builder.objectRef<TimeChange>('ImportTimeChange').implement({
  description: 'A stored task time that an import replaces.',
  fields: (t) => ({
    worker: t.exposeString('worker', { description: "The worker's name." }),
    task: t.exposeString('task', { description: "The task's name." }),
    before: t.expose('before', { description: 'What is stored.', type: TimeType, nullable: true }),
    after: t.expose('after', { description: "The file's.", type: TimeType, nullable: true }),
  }),
});

const RuleChangeType = builder.objectRef<RuleChange>('ImportRuleChange').implement({
  description: 'What an import does to one rule.',
  fields: (t) => ({
    action: t.expose('action', {
      description: 'What happens to it.',
      type: describedEnum<RuleChange['action']>('ImportRuleAction', 'What happens to a rule.', {
        ADD: 'It is added to the line.',
        CHANGE: "It takes the file's terms, and keeps its private note.",
        DROP: 'It is deleted, with its private note.',
        BREAK: 'It stays, but the new times or stations leave no way to keep it.',
      }),
    }),
    rule: t.expose('rule', { description: 'The rule as a line file writes it.', type: 'JSON' }),
    isAboutPerson: t.boolean({
      description: 'If so, the import needs a psychologist.',
      resolve: ({ rule }) => isAboutPerson(rule),
    }),
  }),
});

function changedSettings({ records: { line }, settings }: Changes) {
  const stored = line && settingsOf(line);
  return Object.fromEntries(
    Object.entries(settings).filter(
      ([name, value]) => stored && stored[name as keyof Settings] !== value,
    ),
  );
}

const replaced = ({ times }: Changes) => times.filter(({ before }) => before);

export const ChangesType = builder.objectRef<Changes>('ImportChanges').implement({
  description: 'What a file holds, and what importing it would change.',
  fields: (t) => {
    const names = (description: string, pick: (changes: Changes) => readonly LineTask[]) =>
      t.stringList({ description, resolve: (changes) => namesOf(pick(changes)) });
    const count = (description: string, pick: (changes: Changes) => readonly unknown[]) =>
      t.int({ description, resolve: (changes) => pick(changes).length });
    const args = {
      first: t.arg.int({ description: 'At most 1,000.', required: true, defaultValue: 20 }),
    };
    return {
      workerNames: t.stringList({
        description: "The centre's names for the people who are imported.",
        resolve: ({ file }) => namesOf(file.workers),
      }),
      taskCount: count('How many tasks the file has.', ({ file }) => file.tasks),
      tasks: t.field({
        description: "The file's first tasks.",
        type: [TaskType],
        args,
        resolve: ({ file }, { first }) =>
          firstOf(file.tasks, first).map((task) => ({
            ...task,
            times: file.workers.map((worker) => timeOf(worker, task.name)),
          })),
      }),
      addedTasks: names('Tasks that are new to the line.', ({ tasks }) => tasks.added),
      changedTasks: names(
        'Tasks that get other predecessors, another instruction or another standard time.',
        ({ tasks }) => tasks.changed,
      ),
      missingTasks: names(
        'Tasks that the file does not have. They are removed, unless `keepMissingTasks` is set.',
        ({ tasks }) => tasks.missing,
      ),
      addedTimeCount: count('How many times were not measured so far.', ({ times }) =>
        times.filter(({ before }) => !before),
      ),
      replacedTimeCount: count('How many stored times are replaced or cleared.', replaced),
      replacedTimes: t.field({
        description: 'The first of them.',
        type: [TimeChangeType],
        args,
        resolve: (changes, { first }) => firstOf(replaced(changes), first),
      }),
      rules: t.expose('rules', { description: 'The rules it affects.', type: [RuleChangeType] }),
      settings: t.field({
        description: 'An object with the new values of those fields of `Line` that change.',
        type: 'JSON',
        resolve: changedSettings,
      }),
    };
  },
});
