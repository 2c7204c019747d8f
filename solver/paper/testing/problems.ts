import { smallProblems } from '../../testing/problems.ts';
import { paperRefusal } from '../refusal.ts';

/**
 * Small problems with only the paper's rules. Times are rounded to halves, because its procedures
 * try every multiple of the times' common unit.
 */
export const paperProblems = smallProblems({ maxRules: 8 }).map((problem) => {
  const refusal = paperRefusal(problem);
  const foreign = refusal && 'rules' in refusal ? refusal.rules : [];
  return {
    ...problem,
    rules: problem.rules.filter((_, rule) => !foreign.includes(rule)),
    workers: problem.workers.map(({ id, times }) => ({
      id,
      times: times.map((time) => time && Math.round(time * 2) / 2),
    })),
  };
});
