import type { Db } from '../../platform/database.ts';

export type NamedRule = Awaited<ReturnType<typeof namedRules>>[number];

/**
 * The centre's rules, or those about one worker, as an export shows them. Row-level security
 * leaves the notes out for all but psychologists.
 */
export async function namedRules(db: Db, workerId?: string) {
  const name = { select: { name: true } };
  const rules = await db.rule.findMany({
    where: workerId === undefined ? {} : { OR: [{ workerId }, { otherWorkerId: workerId }] },
    include: {
      line: name,
      worker: name,
      otherWorker: name,
      task: name,
      otherTask: name,
      note: true,
      waivers: { orderBy: { date: 'asc' } },
    },
    orderBy: [{ worker: { name: 'asc' } }, { id: 'asc' }],
  });
  return rules.map((rule) => ({
    kind: rule.kind,
    line: rule.line?.name ?? null,
    workers: [rule.worker, rule.otherWorker].flatMap((worker) => worker?.name ?? []),
    tasks: [rule.task, rule.otherTask].flatMap((task) => task?.name ?? []),
    station: rule.place ?? rule.stationNumber,
    count: rule.count,
    seconds: rule.seconds,
    preferred: rule.preferred,
    startsOn: rule.startsOn,
    endsOn: rule.endsOn,
    reviewOn: rule.reviewOn,
    setAsideOn: rule.waivers.map(({ date }) => date),
    note: rule.note?.text,
  }));
}
