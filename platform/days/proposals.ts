import type { PlanKind, Run } from '../../prisma/generated/client.ts';
import type { PeriodAnswer, Result } from '../../solver/index.ts';
import { stretchOf } from '../calendar/stretch.ts';
import type { Change } from '../centres/change.ts';
import { toJson, type Db } from '../database.ts';
import { contentsOf, underWay } from '../runs/runs.ts';
import { loadDay } from './day.ts';
import { proposeLoans } from './lending.ts';
import { periodsSearchedBy, type SearchedPeriod } from './rebalance.ts';
import { judge } from './standing.ts';

/** Turns the answer of a morning run into its periods' proposals. Other runs are left alone. */
export async function proposeFrom(change: Change, run: Run): Promise<void> {
  const { centreId, lineId, date } = run;
  const answers = contentsOf(run, 'SHIFT')?.answer?.periods;
  if (!answers || lineId === null || date === null) return;
  for (const [index, period] of periodsSearchedBy(run).entries()) {
    const answer = answers[index];
    const place = { centreId, lineId, date, ...stretchOf(period) };
    if (answer) await store(change.db, place, period, answer, run.createdAt);
  }
  change.announce('PLANS');

  // Loans are left to the last of the day's searches, which spares the others reading the day.
  const searching = await change.db.run.count({ where: { kind: 'SHIFT', date, ...underWay } });
  if (searching > 0) return;
  await proposeLoans(change, await loadDay(change.db, change.centre, date), { isSearching: false });
}

type Place = Record<'centreId' | 'lineId' | 'date', string> & ReturnType<typeof stretchOf>;

async function store(
  db: Db,
  place: Place,
  { problem }: SearchedPeriod,
  { fastest, steadiest }: PeriodAnswer,
  askedAt: Date,
): Promise<void> {
  const proposal = (kind: PlanKind, result: Result | null) => {
    if (!result?.plan) return [];
    const { stations, setAsideRuleIds, faults } = judge(problem, result.plan.stations);
    if (faults.length > 0) return [];
    const { lowerBound } = fastest;
    return [{ ...place, kind, stations: toJson(stations), setAsideRuleIds, lowerBound }];
  };
  const proposals = [...proposal('STEADIEST', steadiest), ...proposal('FASTEST', fastest)];

  await db.impasse.deleteMany({ where: place });
  if (proposals.length === 0) {
    const conflict = fastest.conflict ? toJson(fastest.conflict) : undefined;
    await db.impasse.create({ data: { ...place, problem: toJson(problem), conflict } });
    // Pins that allow no plan are no reason to lose the plans without them.
    if (problem.rules.some(({ id }) => id === null)) return;
  }

  await db.plan.deleteMany({ where: { ...place, status: 'PROPOSED' } });
  // A draft that was saved during the search is the newer wish, and stays on show.
  await db.plan.updateMany({
    where: { ...place, status: 'DRAFT', createdAt: { lte: askedAt } },
    data: { chosen: false },
  });
  const isTaken = (await db.plan.count({ where: { ...place, chosen: true } })) > 0;
  await db.plan.createMany({
    data: proposals.map((plan, index) => ({
      ...plan,
      status: 'PROPOSED',
      problem: toJson(problem),
      chosen: index === 0 && !isTaken,
    })),
  });
}
