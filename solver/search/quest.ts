import { checkPlan, type PlanCheck } from '../checker/index.ts';
import type { Aim } from '../model/call.ts';
import type { Station } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { longestCycle, plainBound } from './bounds/plain.ts';
import { Incumbent, PRECISION } from './incumbent.ts';
import { compile } from './line/compile.ts';
import { type Layout, layoutOf, stationsOf } from './line/layout.ts';

/** One aim for one problem. It translates between the caller's terms and the searches'. */
export class Quest {
  readonly incumbent: Incumbent;
  readonly problem: Problem;
  readonly aim: Aim;
  #checked: { layout: Layout; check: PlanCheck } | null = null;

  constructor(problem: Problem, aim: Aim) {
    const { objective, maxCycleTime, maxWorkers, routine } = aim;
    const line = compile(problem, routine);
    const units = (((maxCycleTime ?? Infinity) * 100) / line.unit) * (1 + PRECISION / 10);
    const { tasks, workers } = problem;
    this.problem = problem;
    this.aim = aim;
    this.incumbent = new Incumbent(line, objective, {
      cycle: Math.min(longestCycle(line), line.crewSize === 1 ? Math.floor(units) : units),
      workers: Math.min(maxWorkers ?? Infinity, workers.length, line.places * line.crewSize),
      upheaval: routine ? (tasks.length + 1) * (workers.length + 1) : 0,
    });
    this.incumbent.raiseBound(plainBound(this.incumbent));
    if (tasks.length === 0) this.offer([]);
  }

  /** Takes stations from elsewhere, if they are valid and the best so far. */
  offer(stations: readonly Station[]): void {
    if (checkPlan(this.problem, stations).violations.length > 0) return;
    this.incumbent.offer(layoutOf(this.problem, this.incumbent.line, stations));
  }

  /** The best plan, as the independent checker sees it. */
  get best(): PlanCheck | null {
    const { line, layout } = this.incumbent;
    if (!layout) return null;
    if (this.#checked?.layout !== layout) {
      const check = checkPlan(this.problem, stationsOf(this.problem, line, layout));
      const [violation] = check.violations;
      if (violation) throw new Error(`A search made an invalid plan: ${JSON.stringify(violation)}`);
      this.#checked = { layout, check };
    }
    return this.#checked.check;
  }

  /** The best plan's cycle time or number of workers, whichever is the objective. */
  get value(): number | null {
    const { best, incumbent } = this;
    return best && (incumbent.objective === 'cycle' ? best.plan.cycleTime : incumbent.value);
  }

  /** The bound on that value, or null when there is no plan. */
  get bound(): number | null {
    const { isProved, objective, bound, line } = this.incumbent;
    if (isProved) return this.value;
    return objective === 'cycle' ? (bound * line.unit) / 100 : bound;
  }
}
