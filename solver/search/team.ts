import { Budget } from '../budget.ts';
import type { Call, Emphasis } from '../model/call.ts';
import { Board } from './board.ts';
import { Quest } from './quest.ts';
import { Schedule } from './schedule.ts';

/** Most small lines are proved within this much work, sooner than help would arrive. */
const WORK_BEFORE_CALL = 50e3;

/** Searches until the quest is proved or the budget is spent, with other threads if there are any. */
export function pursue(quest: Quest, emphasis: Emphasis, whole: Budget): void {
  const { incumbent, problem, aim } = quest;
  const { callForHelp, seed } = whole;
  if (incumbent.isProved) return;
  const board = Board.for(incumbent.line, callForHelp !== undefined);
  const callAt = whole.work + WORK_BEFORE_CALL;
  let hasCalled = false;
  const budget = whole.until(() => {
    if (callForHelp && !hasCalled && whole.work >= callAt) {
      hasCalled = true;
      callForHelp({ problem, aim, emphasis, seed, memory: board.memory });
    }
    if (hasCalled) board.exchange(incumbent);
    return incumbent.isProved;
  });
  const schedule = new Schedule({ incumbent, board, seed, rank: 0 }, emphasis);
  while (!budget.isSpent()) schedule.advance(budget);
  board.close();
}

/** Joins another thread's search until that ends. Each helper of a call has its own rank, from 1. */
export function assist(call: Call, rank: number, isCancelled: () => boolean): void {
  const board = new Board(call.memory);
  if (board.isClosed) return;
  const { incumbent } = new Quest(call.problem, call.aim);
  const budget = new Budget({ seconds: Infinity, isCancelled }).until(
    () => (board.exchange(incumbent) && incumbent.isProved) || board.isClosed,
  );
  const schedule = new Schedule({ incumbent, board, seed: call.seed + rank, rank }, call.emphasis);
  while (!budget.isSpent()) if (!incumbent.isProved) schedule.advance(budget);
}
