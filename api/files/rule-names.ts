import type { LineRule } from '../../formats/index.ts';

type Rename = (name: string) => string;

/** The same rule with its workers and tasks called otherwise, as by id instead of by name. */
export function renamed(rule: LineRule, worker: Rename, task: Rename): LineRule {
  return {
    ...rule,
    ...('worker' in rule && { worker: worker(rule.worker) }),
    ...('task' in rule && { task: task(rule.task) }),
    ...('workers' in rule && { workers: [worker(rule.workers[0]), worker(rule.workers[1])] }),
    ...('tasks' in rule && { tasks: [task(rule.tasks[0]), task(rule.tasks[1])] }),
  };
}
