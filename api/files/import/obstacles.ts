import { describeFinding, fold, limits, type Reading } from '../../../formats/index.ts';
import type { Permission } from '../../../platform/centres/permissions.ts';
import { findLoop } from '../../../solver/index.ts';
import type { UserError } from '../../graphql/errors.ts';
import { grouped } from './matching.ts';
import { storedName } from './people.ts';
import type { Preview } from './preview.ts';
import type { Proposal } from './proposal.ts';
import { isAboutPerson } from './rules.ts';

type Can = (permission: Permission) => boolean;

/** The errors and open questions of a file, as reasons for refusing it. */
export function faultsOf({ findings, questions }: Reading): UserError[] {
  const errors = findings.filter(({ severity }) => severity === 'ERROR');
  return [
    ...errors.map((finding) => ({
      code: finding.code,
      field: ['source'],
      message: describeFinding(finding),
      values: { ...finding.values, ...finding.place },
    })),
    ...questions
      .filter(({ answer }) => !answer)
      .map((question) => ({
        code: 'QUESTION_OPEN',
        field: ['source', 'answers', question.kind],
        message: describeFinding(question),
        values: { text: question.text, ...question.place },
      })),
  ];
}

/** What stands in the way of importing a file that could be read. */
export function obstaclesTo(preview: Omit<Preview, 'obstacles'>, can: Can): UserError[] {
  const { proposal } = preview;
  if (!proposal) return [];
  return [
    ...withLine(preview),
    ...withPeople(preview, can),
    ...withTasks(proposal),
    ...withRules(proposal, can),
    ...withNumbers(proposal),
  ];
}

function* withLine({ name, records }: Pick<Preview, 'name' | 'records'>): Generator<UserError> {
  if (!name) yield { code: 'NAME_NEEDED', field: ['name'], message: 'Give the line a name.' };
  if (records.line?.archivedAt) {
    const message = `The line "${name}" is archived. Restore it, or choose another name.`;
    yield { code: 'LINE_IS_ARCHIVED', field: ['name'], message, values: { name } };
  }
}

function* withPeople(
  { people, records, proposal, movers }: Omit<Preview, 'obstacles'>,
  can: Can,
): Generator<UserError> {
  const field = ['people'];
  for (const { inFile, action, lookalike } of people) {
    if (action !== null) continue;
    const values = { name: inFile.name, lookalike: lookalike?.name };
    const message = `Is "${values.name}" the same person as "${values.lookalike ?? ''}"?`;
    yield { code: 'PERSON_UNCLEAR', field, message, values };
  }
  for (const name of repeatedNames(proposal?.file.workers ?? [])) {
    const message = `Two people in the file would both be "${name}".`;
    yield { code: 'PERSON_TWICE', field, message, values: { name } };
  }
  const added = people.filter(({ action }) => action === 'CREATE').map(storedName);
  const folded = new Set(added.map(fold));
  for (const { name } of records.workers.filter((worker) => folded.has(fold(worker.name)))) {
    const message = `The centre already has a "${name}". Match them, or rename one of the two.`;
    yield { code: 'PERSON_EXISTS', field, message, values: { name } };
  }
  if (can('worker:write')) return;
  if (added.length > 0) {
    const message = `Your role cannot add people (${added.join(', ')}). Match them or leave them out, or ask a supervisor to add them.`;
    yield { code: 'CANNOT_ADD_PEOPLE', field, message, values: { count: added.length } };
  }
  if (movers.length > 0) {
    const message = "Your role cannot change a person's home line.";
    yield { code: 'CANNOT_MOVE_PEOPLE', field: ['movePeople'], message };
  }
}

/** The file is sound by itself, but may not be once it is joined with the tasks that stay. */
function* withTasks({ file, tasks: { all } }: Proposal): Generator<UserError> {
  const repeated = repeatedNames(file.tasks);
  for (const name of repeated) {
    const message = `Two tasks in the file would both be "${name}". Rename one of them.`;
    yield { code: 'TASK_TWICE', field: ['source'], message, values: { name } };
  }
  const field = ['keepMissingTasks'];
  if (all.length > limits.tasks) {
    const message = `With the tasks that stay, there are more than the limit of ${limits.tasks}.`;
    yield { code: 'LINE_TOO_LONG', field, message, values: { limit: limits.tasks } };
  }
  const loop =
    repeated.length === 0 && findLoop(all.map(({ name, after }) => ({ id: name, after })));
  if (loop) {
    const tasks = [...loop, loop[0]].join(' → ');
    const message = `With the tasks that stay, these would wait for each other: ${tasks}.`;
    yield { code: 'LOOP_WITH_KEPT_TASKS', field, message, values: { tasks } };
  }
}

function* withRules({ rules }: Proposal, can: Can): Generator<UserError> {
  const count = rules.filter(({ rule }) => isAboutPerson(rule)).length;
  if (count === 0 || can('personRule:write')) return;
  const message = `Only a psychologist can add, change, drop or break rules about a person. This import would, for ${count} of them.`;
  yield { code: 'PSYCHOLOGIST_NEEDED', field: ['source'], message, values: { count } };
}

/** The app's own forms take no larger ones either. */
function* withNumbers({ settings, rules }: Proposal): Generator<UserError> {
  const stations = rules.map(({ rule }) => ('station' in rule ? Number(rule.station) || 0 : 0));
  const numbers = [
    ['maxStations', settings.maxStations ?? 0, limits.tasks],
    ['workersPerStation', settings.workersPerStation, limits.workers],
    ['station', Math.max(0, ...stations), limits.tasks],
  ] as const;
  for (const [name, value, limit] of numbers) {
    if (value <= limit) continue;
    const message = `The file's "${name}" is past the limit of ${limit}.`;
    yield { code: 'NUMBER_PAST_LIMIT', field: ['source'], message, values: { name, limit } };
  }
}

/** In a centre, names that differ only in case or accents count as the same. */
function repeatedNames(named: readonly { readonly name: string }[]): string[] {
  const groups = grouped(named, ({ name }) => fold(name));
  return [...groups.values()].flatMap(([, second]) => second?.name ?? []);
}
