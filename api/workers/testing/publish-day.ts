import { expect, vi } from 'vitest';
import type { TestClient } from '../../testing/index.ts';

/** Plans a day and publishes it, as a supervisor would. */
export async function publishDay(supervisor: TestClient, date: string) {
  await supervisor.mutate('dayPrepare', { date });
  const planIds = await vi.waitFor(async () => {
    const { day } = await supervisor.centre(
      `day(date: "${date}") { lines { publishablePlanIds } }`,
    );
    const ids = day.lines.flatMap((line) => line.publishablePlanIds);
    expect(ids).not.toEqual([]);
    return ids;
  }, 20_000);
  await supervisor.mutate('planPublish', { planIds });
}
