import type { Answer, Control } from '../solver/index.ts';

export type Limits = Pick<Control, 'seconds' | 'workLimit'>;

/** An idle core does this work in about a quarter of a second. */
const SECOND_TRY = { workLimit: 1e6, seconds: 30 };

/**
 * Searches give way to other work, so on a busy machine their time can run out before they have
 * really begun. One that leaves a line without a plan in that way runs once more, by work done.
 */
export async function withSecondTry(
  search: (limits: Limits) => Promise<Answer>,
  seconds: number,
  signal: AbortSignal,
): Promise<Answer> {
  const answer = await search({ seconds });
  const isStarved = workBeforeGivingUp(answer) < SECOND_TRY.workLimit;
  return isStarved && !signal.aborted ? search(SECOND_TRY) : answer;
}

/** Infinity unless a morning's search left a line with neither a plan nor a proof. */
function workBeforeGivingUp(answer: Answer): number {
  if ('loans' in answer) {
    const isOpen = answer.status !== 'OPTIMAL' && answer.lines.some(({ plan }) => !plan);
    return isOpen ? (answer.nodes ?? Infinity) : Infinity;
  }
  const periods = 'periods' in answer ? answer.periods : [];
  const results = periods.flatMap((period) => ('fastest' in period ? period.fastest : []));
  const isOpen = results.some(({ status }) => status === 'UNKNOWN');
  return isOpen ? results.reduce((sum, { nodes }) => sum + nodes, 0) : Infinity;
}
