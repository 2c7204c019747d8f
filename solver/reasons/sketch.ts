import { Budget } from '../budget.ts';
import type { Problem, Task } from '../model/problem.ts';
import { type Rule, tasksOf, workersOf } from '../model/rule.ts';
import { requiredAndPreferred, type Search, trialsOf } from './trials.ts';
import { withoutPlan } from './without-plan.ts';

/** With fewer pairs of worker and task, a search tries every plan quickly enough. */
const LEAST_PAIRS = 50;
/** Of workers and tasks. A larger sketch is no easier than the line. */
const MOST_NAMED = 16;
const SKETCH_SHARE = 0.3;

/**
 * Three people cannot all sit at the ends of a line, but a search of a large line finds that out
 * only by trying every plan. So the rules about places are first tried on a sketch of the line.
 */
export function sketchingFirst(search: Search): Search {
  return (question, control) => {
    const { problem } = question;
    const pairs = problem.workers.length * problem.tasks.length;
    const groups = pairs < LEAST_PAIRS ? [] : groupsOf(problem);
    if (groups.length === 0) return search(question, control);
    const budget = new Budget(control);
    const trial = trialsOf(search, budget.part(SKETCH_SHARE), 0.5);
    const cannotHold = (rules: readonly Rule[]) =>
      trial({ kind: 'PLAN', problem: sketchOf(problem, rules) }) === 'NONE';
    if (groups.some(cannotHold)) return withoutPlan(problem, 'INFEASIBLE', budget);

    const { seconds, work } = budget;
    const result = search(question, {
      ...control,
      seconds: Math.max(0, control.seconds - seconds),
      workLimit: Math.max(0, (control.workLimit ?? Infinity) - work),
    });
    return { ...result, nodes: work + result.nodes, seconds: seconds + result.seconds };
  };
}

/** Rules that bear on each other: through a worker, a task, or the places that they claim. */
export function groupsOf(problem: Problem): Rule[][] {
  const { required, preferred } = requiredAndPreferred(problem);
  const rules = [...required, ...preferred].map((rule) => problem.rules[rule]!).filter(isSketched);
  let groups: { rules: Rule[]; links: Set<string> }[] = [];
  for (const rule of rules) {
    const links = [
      ...workersOf(rule).map((id) => `worker ${id}`),
      ...tasksOf(rule).map((id) => `task ${id}`),
      ...('station' in rule && rule.station !== 'MIDDLE' ? ['places'] : []),
    ];
    const joined = groups.filter((group) => links.some((link) => group.links.has(link)));
    groups = groups.filter((group) => !joined.includes(group));
    groups.push({
      rules: [...joined.flatMap((group) => group.rules), rule],
      links: new Set([...joined.flatMap((group) => [...group.links]), ...links]),
    });
  }
  return groups
    .filter((group) => group.rules.length > 1 && group.links.size <= MOST_NAMED)
    .map((group) => group.rules)
    .filter((group) => group.some(isAboutPlaces));
}

/**
 * A small problem that has a plan if the line has one. It keeps the workers and tasks that the
 * rules name. Extras stand in for all the others: one at each station that lacks a named worker or
 * task, and one for each run of stations between those.
 */
export function sketchOf(problem: Problem, rules: readonly Rule[]): Problem {
  const [workerIds, taskIds] = [new Set(rules.flatMap(workersOf)), new Set(rules.flatMap(tasksOf))];
  const named = workerIds.size + taskIds.size;
  const tasks = [...problem.tasks.entries()].filter(([, { id }]) => taskIds.has(id));
  const extraTasks = freshIds(named + 1 + workerIds.size, taskIds);
  const extraWorkers = freshIds(named + 1 + taskIds.size, workerIds);
  const timesOf = (canDo: (task: number) => boolean) => [
    ...tasks.map(([task]) => (canDo(task) ? 0 : null)),
    ...extraTasks.map(() => 0),
  ];
  return {
    ...problem,
    tasks: [
      ...tasks.map(([, task]) => ({
        id: task.id,
        after: ancestorsOf(task, problem.tasks).filter((id) => taskIds.has(id)),
      })),
      // In a chain, so that a search does not try them in every order.
      ...extraTasks.map((id, index) => ({ id, after: extraTasks.slice(0, index).slice(-1) })),
    ],
    workers: [
      ...problem.workers
        .filter(({ id }) => workerIds.has(id))
        .map(({ id, times }) => ({ id, times: timesOf((task) => times[task] !== null) })),
      ...extraWorkers.map((id) => ({ id, times: timesOf(() => true) })),
    ],
    rules,
    everyoneWorks: false,
  };
}

function isAboutPlaces(rule: Rule): boolean {
  return 'station' in rule || 'workers' in rule;
}

function isSketched(rule: Rule): boolean {
  return isAboutPlaces(rule) || 'tasks' in rule || rule.kind === 'MUST_DO';
}

/** Each is longer than any id that is taken. */
function freshIds(count: number, taken: ReadonlySet<string>): string[] {
  const prefix = `${[...taken].join()} extra`;
  return Array.from({ length: count }, (_, index) => `${prefix} ${index}`);
}

function ancestorsOf(task: Task, tasks: readonly Task[]): string[] {
  const predecessors = new Map(tasks.map(({ id, after }) => [id, after]));
  const found = new Set(task.after);
  for (const id of found) for (const earlier of predecessors.get(id)!) found.add(earlier);
  return [...found];
}
