import { Budget } from '../../budget.ts';
import { everyPlan, workersIn } from '../../testing/brute-force.ts';
import type { Search } from '../trials.ts';
import { withoutPlan } from '../without-plan.ts';

/** A search that always ends with a proof, and counts as one node. */
export const bruteForceSearch: Search = ({ problem, cycleTime }, control) => {
  const [plan] =
    cycleTime === undefined
      ? [...everyPlan(problem)].sort((a, b) => a.cycleTime - b.cycleTime)
      : [...everyPlan({ ...problem, everyoneWorks: false })]
          .filter((each) => each.cycleTime <= cycleTime)
          .sort((a, b) => workersIn(a) - workersIn(b));
  const none = { ...withoutPlan(problem, 'INFEASIBLE', new Budget(control)), nodes: 1 };
  return plan ? { ...none, status: 'OPTIMAL', plan } : none;
};
