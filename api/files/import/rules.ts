import type { LineRule } from '../../../formats/index.ts';
import { tasksOf, workersOf } from '../../../solver/index.ts';
import type { StoredRule } from '../records.ts';
import { grouped } from './matching.ts';

export type RuleChange = Readonly<
  | { action: 'ADD'; rule: LineRule }
  | { action: 'CHANGE' | 'DROP' | 'BREAK'; rule: LineRule; id: string }
>;

export const isAboutPerson = (rule: LineRule): boolean => workersOf(rule).length > 0;

const subjectOf = (rule: LineRule) =>
  JSON.stringify([rule.kind, workersOf(rule).toSorted(), tasksOf(rule).toSorted()]);

function contentsOf(rule: LineRule): string {
  const { station, count, seconds } = rule as Partial<Record<string, unknown>>;
  const { preferred = false, from, until, review } = rule;
  return JSON.stringify([subjectOf(rule), station, count, seconds, preferred, from, until, review]);
}

/**
 * What turns the line's stored rules into the file's. A rule on the same subject is changed rather
 * than replaced, so that it keeps its private note. Rules for all lines are never touched.
 */
export function changeRules(
  inFile: readonly LineRule[],
  stored: readonly StoredRule[],
): RuleChange[] {
  const alike = grouped(stored, ({ rule }) => contentsOf(rule));
  const fresh = inFile.filter((rule) => !alike.get(contentsOf(rule))?.shift());
  const spare = grouped(
    [...alike.values()].flat().filter(({ isForAllLines }) => !isForAllLines),
    ({ rule }) => subjectOf(rule),
  );
  const changes = fresh.map((rule): RuleChange => {
    const old = spare.get(subjectOf(rule))?.shift();
    return old ? { action: 'CHANGE', rule, id: old.id } : { action: 'ADD', rule };
  });
  return [...changes, ...[...spare.values()].flat().map(dropped)];
}

export const dropped = ({ id, rule }: StoredRule): RuleChange => ({ action: 'DROP', id, rule });
