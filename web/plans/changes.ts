import type { Station } from '../../solver/model/plan.ts';

/** What is different for one person. A null station is off the line. */
export interface PersonalChange {
  readonly worker: string;
  readonly from: number | null;
  readonly to: number | null;
  readonly gained: readonly string[];
  readonly lost: readonly string[];
}

/** In the order of the new line, and then those who have left it. */
export function changesBetween(
  before: readonly Station[],
  after: readonly Station[],
): PersonalChange[] {
  const everyone = new Set([...after, ...before].flatMap(({ workers }) => workers));
  return [...everyone]
    .map((worker) => {
      const [old, now] = [before, after].map((stations) =>
        stations.find(({ workers }) => workers.includes(worker)),
      );
      return {
        worker,
        from: old?.number ?? null,
        to: now?.number ?? null,
        gained: now?.tasks.filter((task) => !old?.tasks.includes(task)) ?? [],
        lost: old?.tasks.filter((task) => !now?.tasks.includes(task)) ?? [],
      };
    })
    .filter(({ from, to, gained, lost }) => from !== to || gained.length + lost.length > 0);
}

/** The tasks that are new to somebody who now does them. */
export function changedTasks(changes: readonly PersonalChange[]): string[] {
  return [...new Set(changes.flatMap(({ gained }) => gained))];
}
