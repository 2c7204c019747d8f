import { Budget } from '../budget.ts';
import type { Aim } from '../model/call.ts';
import type { Station } from '../model/plan.ts';
import type { Problem } from '../model/problem.ts';
import { Board } from '../search/board.ts';
import { Quest } from '../search/quest.ts';
import { ROLES } from '../search/schedule.ts';

export const PROVERS = ['beam', 'branchAndBound', 'clauseLearning'] as const;

/** Runs one search with no help from the others. It is null if the search does not suit the line. */
export function searchAlone(
  name: keyof typeof ROLES,
  problem: Problem,
  aim: Aim,
  { start, workLimit = 1e8 }: { start?: readonly Station[]; workLimit?: number } = {},
): Quest | null {
  const quest = new Quest(problem, aim);
  const { incumbent } = quest;
  const desk = { incumbent, board: Board.for(incumbent.line, false), seed: 0, rank: 0 };
  if (!ROLES[name].suits(desk)) return null;
  if (start) quest.offer(start);
  if (incumbent.isProved) return quest;
  const searcher = ROLES[name].create(desk);
  const budget = new Budget({ seconds: Infinity, workLimit });
  while (!incumbent.isProved && budget.spend()) searcher.advance(budget);
  return quest;
}
