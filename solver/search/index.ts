import { Budget } from '../budget.ts';
import { checkPlan } from '../checker/index.ts';
import type { Aim, Emphasis } from '../model/call.ts';
import { countChanges } from '../model/changes.ts';
import type { Control } from '../model/control.ts';
import type { Problem } from '../model/problem.ts';
import type { PlanQuestion, Routine } from '../model/question.ts';
import type { Result } from '../model/result.ts';
import { Quest } from './quest.ts';
import { pursue } from './team.ts';

export { assist } from './team.ts';

/** With a routine, the search for the best cycle time gets at most this share of the budget. */
const FASTEST_SHARE = 0.6;
/** With shared stations, the most that goes to the line without them. */
const SERIAL_SHARE = 0.25;
const SERIAL_WORK = 5e6;

/** Finds the best plan that it can. Every rule counts as required, and no conflict is explained. */
export function search(question: PlanQuestion, control: Control): Result {
  const { routine, cycleTime } = question;
  const problem =
    cycleTime === undefined ? question.problem : { ...question.problem, everyoneWorks: false };
  const method = question.method?.name === 'exact' ? 'exact' : 'beam';
  const budget = new Budget(control);
  const objective = cycleTime === undefined ? 'cycle' : 'workers';
  const quest = new Quest(problem, { objective, maxCycleTime: cycleTime });
  const { onProgress } = control;
  const report = () => {
    const { value, bound, best } = quest;
    onProgress?.({ seconds: budget.seconds, best: value, bound, plan: best?.plan ?? null });
  };
  if (onProgress) quest.incumbent.onChange = report;
  for (const stations of [question.start, routine?.from]) if (stations) quest.offer(stations);

  if (problem.workersPerStation > 1) startSerially(quest, budget);
  if (routine) pursue(quest, method, budget.part(FASTEST_SHARE));
  if (!routine || !quest.best) pursue(quest, method, budget);
  const fastest = resultOf(problem, quest, budget);
  if (!routine || !fastest.plan) return fastest;

  const limits =
    cycleTime === undefined
      ? withinTolerance(fastest.plan.cycleTime, routine)
      : { maxCycleTime: cycleTime, maxWorkers: quest.incumbent.value };
  return steady(problem, fastest, { ...limits, routine: routine.from }, method, budget, control);
}

/**
 * Among plans within the routine's tolerance of `fastest`, finds the one in which the fewest tasks
 * change hands, and then the fewest workers change seats. It is OPTIMAL only if `fastest` is too.
 * The rules that `fastest` set aside stay aside. Nodes and seconds count both searches.
 */
export function steadiest(
  problem: Problem,
  fastest: Result,
  routine: Routine,
  control: Control,
): Result {
  if (!fastest.plan) return fastest;
  const rules = problem.rules.filter((_, rule) => !fastest.setAsideRules.includes(rule));
  const aim = { ...withinTolerance(fastest.plan.cycleTime, routine), routine: routine.from };
  const result = steady({ ...problem, rules }, fastest, aim, 'beam', new Budget(control), control);
  const { nodes, seconds } = result;
  return { ...result, nodes: fastest.nodes + nodes, seconds: fastest.seconds + seconds };
}

/** A serial plan is valid where stations may be shared, and a good one is found far sooner. */
function startSerially(quest: Quest, budget: Budget): void {
  if (quest.incumbent.isProved) return;
  const serial = new Quest({ ...quest.problem, workersPerStation: 1 }, quest.aim);
  serial.incumbent.onChange = () => {
    if (serial.best) quest.offer(serial.best.plan.stations);
  };
  const part = budget.part(SERIAL_SHARE, SERIAL_WORK).until(() => quest.incumbent.isProved);
  pursue(serial, 'beam', part);
}

function withinTolerance(cycleTime: number, { tolerance }: Routine): { maxCycleTime: number } {
  return { maxCycleTime: cycleTime * (1 + tolerance / 100) };
}

function steady(
  problem: Problem,
  fastest: Result,
  aim: Omit<Aim, 'objective'> & Required<Pick<Aim, 'routine'>>,
  emphasis: Emphasis,
  budget: Budget,
  { onProgress }: Control,
): Result {
  const quest = new Quest(problem, { ...aim, objective: 'upheaval' });
  const { incumbent } = quest;
  quest.offer(fastest.plan!.stations);
  if (!quest.best) throw new Error('The fastest plan is not valid for this problem.');
  let reported = incumbent.layout;
  incumbent.onChange = () => {
    if (!onProgress || incumbent.layout === reported) return;
    reported = incumbent.layout;
    const { plan } = quest.best!;
    const best = aim.maxWorkers ?? plan.cycleTime;
    onProgress({ seconds: budget.seconds, best, bound: fastest.lowerBound, plan });
  };
  quest.offer(aim.routine);
  pursue(quest, emphasis, budget);

  const { plan, idleWorkers } = quest.best;
  return {
    ...fastest,
    status: fastest.status === 'OPTIMAL' && incumbent.isProved ? 'OPTIMAL' : 'FEASIBLE',
    plan,
    idleWorkers,
    changes: countChanges(problem, aim.routine, plan.stations).tasks,
    nodes: budget.work,
    seconds: budget.seconds,
  };
}

function resultOf(problem: Problem, { best, bound, incumbent }: Quest, budget: Budget): Result {
  const [withPlan, without] = incumbent.isProved
    ? (['OPTIMAL', 'INFEASIBLE'] as const)
    : (['FEASIBLE', 'UNKNOWN'] as const);
  return {
    status: best ? withPlan : without,
    plan: best?.plan ?? null,
    lowerBound: bound,
    idleWorkers: best?.idleWorkers ?? [],
    lapsedRules: (best ?? checkPlan(problem, [])).lapsedRules,
    setAsideRules: [],
    conflict: null,
    changes: null,
    nodes: budget.work,
    seconds: budget.seconds,
  };
}
