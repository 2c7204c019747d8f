import type { Line, LineRule } from '../../../formats/index.ts';
import type { Records } from '../records.ts';
import type { Proposal, Settings } from './proposal.ts';
import type { RuleChange } from './rules.ts';

interface Facts extends Settings {
  readonly rules: readonly LineRule[];
  /** The worker's seconds for each task that they can do. */
  readonly timesOf: (worker: string) => ReadonlyMap<string, number>;
}

/**
 * The required rules about people for which the new times and stations plainly leave no way.
 * A conflict that only a search can find breaks no rule: the morning then has no plan, and says why.
 */
export function brokenRules(proposal: Proposal, records: Records, today: string): RuleChange[] {
  if (!records.line) return [];
  const touched = new Set(proposal.rules.flatMap((change) => ('id' in change ? change.id : [])));
  const required = records.rules.filter(
    ({ id, rule }) => !touched.has(id) && !rule.preferred && (rule.until ?? today) >= today,
  );
  const rules = required.map(({ rule }) => rule);
  const before = { ...records.line, rules, timesOf: timesIn(records.tasks, [records]) };
  const after = {
    ...proposal.settings,
    rules,
    timesOf: timesIn(proposal.tasks.all, [proposal.file, records]),
  };
  return required
    .filter(({ rule }) => cannotBeKept(rule, after) && !cannotBeKept(rule, before))
    .map(({ id, rule }) => ({ action: 'BREAK', id, rule }));
}

/** Each time comes from the first source that has both its worker and its task. */
function timesIn(
  tasks: Line['tasks'],
  sources: readonly Pick<Line, 'tasks' | 'workers'>[],
): Facts['timesOf'] {
  const known = new Map<string, Map<string, number>>();
  return (worker) => {
    const cached = known.get(worker);
    if (cached) return cached;
    const merged = new Map(
      sources.toReversed().flatMap((source) => {
        const times = source.workers.find(({ name }) => name === worker)?.times;
        return times ? source.tasks.map(({ name }) => [name, times.get(name)] as const) : [];
      }),
    );
    const times = new Map<string, number>();
    for (const { name } of tasks) {
      const seconds = merged.get(name);
      if (seconds != null) times.set(name, seconds);
    }
    known.set(worker, times);
    return times;
  };
}

function cannotBeKept(rule: LineRule, facts: Facts): boolean {
  const isIdle = (worker: string) => facts.timesOf(worker).size === 0;
  const stations = facts.maxStations ?? Infinity;
  switch (rule.kind) {
    case 'MUST_DO':
      return !facts.timesOf(rule.worker).has(rule.task);
    case 'AT_STATION': {
      const needed = rule.station === 'MIDDLE' ? 3 : rule.station;
      return isIdle(rule.worker) || (typeof needed === 'number' && needed > stations);
    }
    case 'NEXT_TO':
      return rule.workers.some(isIdle);
    case 'MAX_LOAD': {
      const times = facts.timesOf(rule.worker);
      const duties = facts.rules.flatMap((other) =>
        other.kind === 'MUST_DO' && other.worker === rule.worker ? other.task : [],
      );
      const owed = [...new Set(duties)].reduce((sum, task) => sum + (times.get(task) ?? 0), 0);
      const least = facts.everyoneWorks && times.size > 0 ? Math.min(...times.values()) : 0;
      return Math.max(owed, least) > rule.seconds + 1e-6;
    }
    default:
      return false;
  }
}
