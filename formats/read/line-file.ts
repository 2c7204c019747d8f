import { z } from 'zod';
import { tasksOf, workersOf } from '../../solver/index.ts';
import { quotation, type Findings } from '../findings/findings.ts';
import type { Expectation } from '../findings/wording.ts';
import { limits } from '../limits.ts';
import type { Line, LineRule, LineTask, LineWorker } from '../line.ts';
import { suggest } from '../names.ts';
import {
  checkCount,
  checkNames,
  checkOrder,
  checkSeconds,
  checkText,
  reportUnknown,
} from './checks.ts';
import {
  lineFileSchema,
  ruleTerms,
  taskSchema,
  workerSchema,
  type LineFile,
} from './line-file-schema.ts';
import { rowAt } from './text.ts';

/** The names that a file declares, and where its findings go. */
interface Scope {
  readonly tasks: ReadonlySet<string>;
  readonly workers: ReadonlySet<string>;
  readonly findings: Findings;
}

export function readLineFile(text: string, findings: Findings): Line | null {
  const json = parseJson(text, findings);
  for (const list of ['tasks', 'workers', 'rules'] as const) {
    checkCount(list, itemsOf(json, list).length, findings);
  }
  const precedences = itemsOf(json, 'tasks').map((task) => itemsOf(task, 'after').length);
  checkCount(
    'precedences',
    precedences.reduce((sum, count) => sum + count, 0),
    findings,
  );

  const { data: file, error } = lineFileSchema.safeParse(json);
  if (!file) {
    for (const { path, message } of error.issues) {
      const expected = message as Expectation;
      findings.error('FIELD_INVALID', { path: z.core.toDotPath(path) }, { expected });
    }
    return null;
  }
  checkFields(json, file, findings);
  checkText(file.name ?? '', limits.nameLength, { path: 'name' }, findings);

  const nameAt = (list: string) => (index: number) => ({ path: `${list}[${index}].name` });
  const scope = {
    tasks: checkNames(file.tasks, 'DUPLICATE_TASK', nameAt('tasks'), findings),
    workers: checkNames(file.workers, 'DUPLICATE_WORKER', nameAt('workers'), findings),
    findings,
  };
  const tasks = file.tasks.map((task, index) => readTask(task, `tasks[${index}]`, scope));
  checkOrder(tasks, (index) => ({ path: `tasks[${index}].after` }), findings);
  return {
    ...file,
    name: file.name ?? null,
    tasks,
    workers: file.workers.map((worker, index) => readWorker(worker, `workers[${index}]`, scope)),
    rules: (file.rules ?? []).map((rule, index) => readRule(rule, `rules[${index}]`, scope)),
    everyoneWorks: file.everyoneWorks ?? false,
    maxStations: file.maxStations ?? null,
  };
}

function parseJson(text: string, findings: Findings): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return findings.refuse('NOT_JSON', { row: rowOfSyntaxError(text, String(error)) });
  }
}

/** V8 gives either a position, or up to ten characters on each side of the fault. */
function rowOfSyntaxError(text: string, message: string): number | undefined {
  const position = /at position (\d+)/.exec(message)?.[1];
  const excerpt = /, \.\.\."(.*)"(\.\.\.)? is not valid/s.exec(message)?.[1];
  const offset = position ? Number(position) : excerpt && text.indexOf(excerpt) + 10;
  return offset ? rowAt(text, offset) : undefined;
}

function itemsOf(parent: unknown, field: string): readonly unknown[] {
  const items: unknown = parent instanceof Object ? Reflect.get(parent, field) : undefined;
  return Array.isArray(items) ? items : [];
}

/** A field from elsewhere is harmless, but a misspelt one would quietly change the plan. */
function checkFields(json: unknown, file: LineFile, findings: Findings): void {
  function check(given: unknown, known: readonly string[], path?: string) {
    for (const name of Object.keys(given ?? {})) {
      if (known.includes(name)) continue;
      const meant = /^(predecessor|depend)/i.test(name) ? 'after' : name;
      const suggestion = suggest(meant, known);
      findings[suggestion ? 'error' : 'warn']('FIELD_UNKNOWN', { path }, { name, suggestion });
    }
  }
  const checkEach = (list: string, known: (index: number) => object) => {
    itemsOf(json, list).forEach((item, index) => {
      check(item, Object.keys(known(index)), `${list}[${index}]`);
    });
  };
  check(json, Object.keys(lineFileSchema.shape));
  checkEach('tasks', () => taskSchema.shape);
  checkEach('workers', () => workerSchema.shape);
  checkEach('rules', (index) => ({ ...file.rules?.[index], ...ruleTerms }));
}

function checkTasksExist(names: Iterable<string>, path: string, { tasks, findings }: Scope): void {
  for (const name of names) {
    if (!tasks.has(name)) reportUnknown('UNKNOWN_TASK', name, tasks, { path }, findings);
  }
}

function readSeconds(value: unknown, path: string, { findings }: Scope): number | undefined {
  if (typeof value === 'number') return checkSeconds(value, String(value), { path }, findings);
  if (value !== undefined) findings.error('FIELD_INVALID', { path }, { expected: 'SECONDS' });
  return undefined;
}

function readTask(task: LineFile['tasks'][number], path: string, scope: Scope): LineTask {
  const after = [...new Set(task.after)];
  checkTasksExist(after, `${path}.after`, scope);
  const instruction = { path: `${path}.instruction` };
  checkText(task.instruction ?? '', limits.instructionLength, instruction, scope.findings);
  const standardTime = readSeconds(task.standardTime, `${path}.standardTime`, scope);
  return { ...task, after, standardTime };
}

function readWorker(worker: LineFile['workers'][number], path: string, scope: Scope): LineWorker {
  const times = new Map<string, number | null>();
  checkTasksExist(worker.times.keys(), `${path}.times`, scope);
  for (const [task, value] of worker.times) {
    const timePath = `${path}.times["${quotation(task)}"]`;
    times.set(task, value === null ? null : (readSeconds(value, timePath, scope) ?? null));
  }
  for (const name of worker.estimates ?? []) {
    if (worker.times.get(name) == null) {
      scope.findings.error('ESTIMATE_WITHOUT_TIME', { path: `${path}.estimates` }, { name });
    }
  }
  return { name: worker.name, times, estimates: worker.estimates && new Set(worker.estimates) };
}

function readRule(rule: LineRule, path: string, scope: Scope): LineRule {
  const { workers, findings } = scope;
  checkTasksExist(tasksOf(rule), path, scope);
  for (const name of workersOf(rule)) {
    if (!workers.has(name)) reportUnknown('UNKNOWN_WORKER', name, workers, { path }, findings);
  }
  if (rule.from && rule.until && rule.until < rule.from) findings.error('DATES_REVERSED', { path });
  if (rule.kind !== 'MAX_LOAD') return rule;
  return { ...rule, seconds: readSeconds(rule.seconds, `${path}.seconds`, scope) ?? 0 };
}
