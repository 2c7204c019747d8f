import type { Row } from './rewrite-rows.ts';

export interface Trace {
  readonly workerId: string;
  /** Takes the worker's place where a document would fall apart without one. */
  readonly standInId: string;
  readonly removeName: (text: string) => string;
}

/** Columns and JSON keys under which staff type freely. Elsewhere a match would be an accident. */
const freeText = /^(name|title|label|text|note|description|instruction|details)$/;

/** A line, a task or another worker that has the same name is not the worker. */
const namedInTheirOwnRight = ['Line', 'Task', 'Worker'];

/** A row as it is to be stored once the worker is erased. */
export function withoutWorker(table: string, row: Row, trace: Trace): Row {
  if (table === 'Erasure') return row;
  const { workerId, standInId, removeName } = trace;
  const tasksDone = new Set(stationsOf(workerId, row).flatMap(({ tasks }) => listOf(tasks)));

  /** `tasks` are those of the problem that `value` lies in. */
  function rewrite(value: unknown, isFreeText: boolean, tasks: readonly unknown[]): unknown {
    if (typeof value === 'string') {
      return (isFreeText ? removeName(value) : value).replaceAll(workerId, standInId);
    }
    if (Array.isArray(value)) return value.map((item) => rewrite(item, isFreeText, tasks));
    if (!isObject(value)) return value;
    if (value.id === workerId && Array.isArray(value.times)) {
      // A station's time belongs to the line's history. The rest would be the worker's abilities.
      const wasDone = (task: unknown) => isObject(task) && tasksDone.has(task.id);
      const times = value.times.map((time: unknown, index) =>
        wasDone(tasks[index]) ? time : null,
      );
      return { id: standInId, times };
    }
    const entries = Object.entries(value).map(([key, inner]) => [
      key.replaceAll(workerId, standInId),
      rewrite(
        listWithout(workerId, key, inner),
        isFreeText || freeText.test(key),
        'tasks' in value ? listOf(value.tasks) : tasks,
      ),
    ]);
    return Object.fromEntries(entries);
  }

  const columns = Object.entries(row).map(([column, value]): [string, unknown] => {
    if (column === 'name' && namedInTheirOwnRight.includes(table)) return [column, value];
    return [column, rewrite(listWithout(workerId, column, value), freeText.test(column), [])];
  });
  return Object.fromEntries(columns);
}

/** A list of ids, such as a scenario's crew, is whole without the worker and needs no stand-in. */
function listWithout(workerId: string, key: string, value: unknown): unknown {
  if (!Array.isArray(value)) return value;
  if (key === 'rules') return value.map(blankIfAbout(workerId));
  return key.endsWith('Ids') ? value.filter((id) => id !== workerId) : value;
}

/**
 * Results refer to a problem's rules by index, so a rule cannot be taken out. One that names
 * nobody holds its place: it says nothing, and lapses.
 */
function blankIfAbout(workerId: string) {
  return (rule: unknown): unknown =>
    isObject(rule) && [rule.worker, ...listOf(rule.workers)].includes(workerId)
      ? { id: rule.id, kind: 'MAX_TASKS', worker: 'erased', count: 0 }
      : rule;
}

function stationsOf(workerId: string, value: unknown): Row[] {
  if (typeof value !== 'object' || value === null) return [];
  if (isObject(value) && listOf(value.workers).includes(workerId)) return [value];
  return Object.values(value).flatMap((inner) => stationsOf(workerId, inner));
}

function isObject(value: unknown): value is Row {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
