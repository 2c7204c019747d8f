import { isDeepStrictEqual } from 'node:util';
import type { LendingQuestion } from '../../solver/index.ts';
import { divide, longest, minutesOf, stretchOf, type Stretch } from '../calendar/stretch.ts';
import type { Change } from '../centres/change.ts';
import { freezeProblem, withTimes } from '../problems/freeze.ts';
import { contentsOf, replaceRuns, startRun } from '../runs/runs.ts';
import type { Day, LineDay, Period } from './day.ts';
import { isStopped, plansOf, workableCycleTime } from './standing.ts';
import { crewAt, freeToLend } from './whereabouts.ts';

/** Keeps the day's search for loans in step with its lines, once their own searches have ended. */
export async function proposeLoans(change: Change, day: Day, { isSearching = false }) {
  const { centre, date, runs } = day.records;
  const question = isSearching ? null : lendingQuestion(day);
  const earlier = runs.filter(({ kind }) => kind === 'LENDING');
  if (earlier.some((run) => isDeepStrictEqual(run.question, question))) return;
  await replaceRuns(change, earlier);
  if (!question) return;
  await startRun(change, { queue: 'MORNING', question, seconds: centre.searchSeconds, date });
}

/** The loans that would help, if they were found for the day as it stands. */
export function loanProposal(day: Day) {
  const run = day.records.runs.findLast(({ kind }) => kind === 'LENDING');
  const answer = run && contentsOf(run, 'LENDING')?.answer;
  if (!answer || answer.loans.length === 0) return null;
  const question = lendingQuestion(day);
  if (!question || !isDeepStrictEqual(run.question, question)) return null;
  return { ...stretchOf(question), ...answer };
}

function targetCycleTime({ records }: Day, { line }: LineDay): number | null {
  return line.dailyTarget ? (minutesOf(records.shift) * 60) / line.dailyTarget : null;
}

/** The period that most needs help that somebody could give: a stopped one before a slow one. */
function neediestPeriod(day: Day): Period | undefined {
  const helpable = ({ periods }: LineDay) => periods.filter(({ reserves }) => reserves.length > 0);
  const slow = day.lines.flatMap((lineDay) =>
    helpable(lineDay).filter((period) => {
      const cycleTimes = plansOf(period).flatMap((plan) => workableCycleTime(plan, period) ?? []);
      const target = targetCycleTime(day, lineDay) ?? Infinity;
      return cycleTimes.length > 0 && Math.min(...cycleTimes) > target;
    }),
  );
  return longest(day.lines.flatMap(helpable).filter(isStopped)) ?? longest(slow);
}

/** Loans last for the neediest period. The other lines count as they are for most of it. */
function lendingQuestion(day: Day): (LendingQuestion & Stretch) | null {
  const period = neediestPeriod(day);
  if (!period) return null;
  const { people, records } = day;
  const lines = day.lines.filter(({ periods }) => periods.length > 0);
  const parts = divide(
    period,
    lines.flatMap(({ periods }) => periods),
    (minute) => lines.map(({ line }) => crewAt(people, line.id, minute)).join(';'),
  );
  const { fromMinute: minute } = longest(parts) ?? period;
  const free = freeToLend(records.rules, people, period);
  return {
    kind: 'LENDING',
    ...stretchOf(period),
    pinned: people.map(({ worker }) => worker.id).filter((id) => !free.includes(id)),
    tolerance: records.centre.tolerancePercent,
    lines: lines.map((lineDay) => {
      const { line } = lineDay;
      const crew = crewAt(people, line.id, minute);
      const guests = withTimes(line, free).filter(
        ({ id, times }) => !crew.includes(id) && times.some((time) => time !== null),
      );
      const guestIds = guests.map(({ id }) => id);
      return {
        id: line.id,
        problem: freezeProblem(line, crew, records.rules, guestIds),
        guests,
        targetCycleTime: targetCycleTime(day, lineDay),
      };
    }),
  };
}
