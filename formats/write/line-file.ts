import type { Line, LineRule } from '../line.ts';

/** Listed one by one, so that nothing else that a caller keeps on a rule can reach a file. */
const RULE_FIELDS = [
  'kind',
  'worker',
  'workers',
  'task',
  'tasks',
  'station',
  'count',
  'seconds',
  'preferred',
  'from',
  'until',
  'review',
];

/** The line file, which holds everything about a line and reads back unchanged. */
export function writeLineFile(line: Line): string {
  const file = {
    name: line.name ?? undefined,
    tasks: line.tasks.map(({ name, after, instruction, standardTime }) => ({
      name,
      after: after.length > 0 ? after : undefined,
      instruction,
      standardTime,
    })),
    workers: line.workers.map(({ name, times, estimates }) => ({
      name,
      times: Object.fromEntries(times),
      estimates: estimates?.size ? [...estimates] : undefined,
    })),
    rules: line.rules.map(fieldsOf),
    everyoneWorks: line.everyoneWorks,
    maxStations: line.maxStations ?? undefined,
    workersPerStation: line.workersPerStation,
    dailyTarget: line.dailyTarget,
  };
  return `${JSON.stringify(file, null, 2)}\n`;
}

function fieldsOf(rule: LineRule): object {
  return Object.fromEntries(Object.entries(rule).filter(([field]) => RULE_FIELDS.includes(field)));
}
