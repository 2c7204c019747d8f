import { expect, test } from 'vitest';
import { startTestApi } from '../../api/testing/index.ts';
import { loadDay } from '../../platform/days/day.ts';
import { solve } from '../../solver/index.ts';

const api = await startTestApi();
const { centreId, today } = await api.seedCentre({ demo: true });
const { lines } = await api.platform.database.read({ centreId }, async (db) =>
  loadDay(db, await db.centre.findFirst(), today),
);

test("the main line has the shape of the paper's real case", () => {
  const { tasks, workers } = lines.find(({ line }) => line.name === 'Control boards').periods[0]
    .problem;
  const times = workers.flatMap((worker) => worker.times);
  expect([workers.length, tasks.length]).toEqual([7, 18]);
  expect(tasks.flatMap(({ after }) => after)).toHaveLength(22);
  expect(times.filter((time) => time === null).length / times.length).toBeCloseTo(0.2, 1);
});

test.for(lines)('$line.name meets its target with everyone present', ({ line, periods }) => {
  const { status, plan, setAsideRules } = solve(
    { kind: 'PLAN', problem: periods[0].problem },
    { seconds: 30 },
  );
  expect({ status, setAsideRules }).toEqual({ status: 'OPTIMAL', setAsideRules: [] });
  const share = (7 * 3600) / plan.cycleTime / line.dailyTarget;
  expect(share).toBeGreaterThan(1);
  expect(share).toBeLessThan(1.5);
});
