import type { Log } from '../platform/log.ts';
import { metrics } from '../platform/metrics.ts';
import { progressOf } from '../platform/runs/runs.ts';
import type { Run } from '../prisma/generated/client.ts';

function gapOf(run: Run): number | undefined {
  const { best, bound } = progressOf(run)?.latest ?? {};
  if (best == null || bound == null) return undefined;
  return best === bound ? 0 : Math.abs(best - bound) / Math.max(best, bound);
}

/** Puts a run that has ended in the log and the metrics. */
export function reportRun(log: Log, run: Run): void {
  const { id: runId, kind, queue, status, createdAt, startedAt, endedAt } = run;
  const waitSeconds = (Number(startedAt) - Number(createdAt)) / 1000;
  const searchSeconds = (Number(endedAt) - Number(startedAt)) / 1000;
  const gap = gapOf(run);
  metrics.queueWait.observe({ queue }, waitSeconds);
  metrics.searchTime.observe({ queue, status }, searchSeconds);
  if (gap !== undefined) metrics.gap.observe({ queue }, gap);
  log.info({ runId, kind, status, waitSeconds, searchSeconds, gap }, 'A run has ended');
}
