import type { Db } from '../../platform/database.ts';
import { ruleOf } from '../../platform/problems/rules.ts';
import { tasksOf, workersOf, type Rule } from '../../solver/index.ts';

/** The names of lines, tasks and workers, by id. */
export type Names = ReadonlyMap<string, string>;

export type NamedRule = Awaited<ReturnType<typeof namedRules>>[number];

export async function loadNames(db: Db): Promise<Names> {
  const named = { select: { id: true, name: true } };
  const rows = [
    ...(await db.line.findMany(named)),
    ...(await db.task.findMany(named)),
    ...(await db.worker.findMany(named)),
  ];
  return new Map(rows.map(({ id, name }) => [id, name]));
}

/** What a rule says, as an export shows it. */
export function namedTerms(rule: Rule, names: Names) {
  return {
    kind: rule.kind,
    workers: workersOf(rule).flatMap((id) => names.get(id) ?? []),
    tasks: tasksOf(rule).flatMap((id) => names.get(id) ?? []),
    station: 'station' in rule ? rule.station : null,
    count: 'count' in rule ? rule.count : null,
    seconds: 'seconds' in rule ? rule.seconds : null,
    preferred: rule.preferred ?? false,
  };
}

/**
 * The centre's rules, or those about one worker, as an export shows them. Row-level security
 * leaves the notes out for all but psychologists.
 */
export async function namedRules(db: Db, names: Names, workerId?: string) {
  const rules = await db.rule.findMany({
    where: workerId === undefined ? {} : { OR: [{ workerId }, { otherWorkerId: workerId }] },
    include: { note: true, waivers: { orderBy: { date: 'asc' } } },
    orderBy: [{ worker: { name: 'asc' } }, { id: 'asc' }],
  });
  return rules.map((rule) => ({
    ...namedTerms(ruleOf(rule), names),
    line: names.get(rule.lineId ?? '') ?? null,
    startsOn: rule.startsOn,
    endsOn: rule.endsOn,
    reviewOn: rule.reviewOn,
    setAsideOn: rule.waivers.map(({ date }) => date),
    note: rule.note?.text,
  }));
}
