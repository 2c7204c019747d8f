import { expect, test } from 'vitest';
import { lampLine, startTestApi } from '../testing/index.ts';

const api = await startTestApi();

test("a centre's waiting mutations leave the database's connections to other centres", async () => {
  const [busy, other] = [await api.seedCentre({ lines: [lampLine] }), await api.seedCentre()];
  const requests = 15;
  const waitingForLock = async () =>
    (
      await api.db.$queryRaw`SELECT 1 FROM pg_stat_activity
      WHERE datname = current_database() AND wait_event = 'advisory'`
    ).length;

  let waiting;
  await api.platform.database.write({ centreId: busy.centreId }, async () => {
    waiting = Array.from({ length: requests }, () =>
      busy.as('SUPERVISOR').mutate('dayPrepare', { date: busy.today }),
    );
    await expect.poll(waitingForLock, { timeout: 10_000 }).toBeGreaterThan(0);
    expect(await other.as('ALL').centre('lines { id }')).toEqual({ lines: [] });
    expect(await waitingForLock()).toBe(1);
  });
  expect(await Promise.all(waiting)).toHaveLength(requests);
});
