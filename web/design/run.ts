import { useEffect, useState } from 'react';
import type { StudyRunFragment } from '../generated/graphql.ts';

const TICK_MS = 1000;

export function isUnderWay({ status }: StudyRunFragment): boolean {
  return status === 'QUEUED' || status === 'RUNNING';
}

/** It ticks while the run searches. The device's clock may be off, so the run's own reports count too. */
export function useSecondsSearched({
  status,
  startedAt,
  milestones,
  timeLimit,
}: StudyRunFragment): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    if (status !== 'RUNNING') return;
    const timer = setInterval(() => setNow(Date.now()), TICK_MS);
    return () => clearInterval(timer);
  }, [status]);
  const byClock = startedAt ? (now - Date.parse(startedAt)) / 1000 : 0;
  return Math.min(timeLimit, Math.max(byClock, milestones.at(-1)?.seconds ?? 0));
}
