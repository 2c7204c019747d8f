import { findLoop } from '../../solver/index.ts';
import type { Findings } from '../findings/findings.ts';
import type { Place } from '../findings/place.ts';
import { limits } from '../limits.ts';
import type { LineTask } from '../line.ts';
import { suggest } from '../names.ts';

const tooMany = {
  tasks: 'TOO_MANY_TASKS',
  workers: 'TOO_MANY_WORKERS',
  precedences: 'TOO_MANY_PRECEDENCES',
  rules: 'TOO_MANY_RULES',
} as const;

/** Stops reading at a count that is past its limit. */
export function checkCount(what: keyof typeof tooMany, count: number, findings: Findings): void {
  if (count > limits[what]) findings.refuse(tooMany[what], {}, { limit: limits[what] });
}

export function checkText(text: string, limit: number, place: Place, findings: Findings): void {
  if (text.length > limit) findings.error('TEXT_TOO_LONG', place, { limit });
  else if (/(?![\t\n\r])[\p{Cc}\p{Cs}]/u.test(text)) findings.error('CONTROL_CHARACTER', place);
}

/** Reports the names that are missing, unfit or repeated, and returns the set of them all. */
export function checkNames(
  named: readonly { readonly name: string }[],
  duplicate: 'DUPLICATE_TASK' | 'DUPLICATE_WORKER',
  placeOf: (index: number) => Place,
  findings: Findings,
): Set<string> {
  const names = new Set<string>();
  named.forEach(({ name }, index) => {
    if (name.trim() === '') findings.error('NAME_MISSING', placeOf(index));
    else if (names.has(name)) findings.error(duplicate, placeOf(index), { name });
    else checkText(name, limits.nameLength, placeOf(index), findings);
    names.add(name);
  });
  return names;
}

export function reportUnknown(
  code: 'UNKNOWN_TASK' | 'UNKNOWN_WORKER' | 'UNKNOWN_COLUMN',
  name: string,
  known: Iterable<string>,
  place: Place,
  findings: Findings,
): void {
  const suggestion = findings.isFull ? undefined : suggest(name, known);
  findings.error(code, place, { name, suggestion });
}

/** Rounds a time to hundredths. A time that is out of range is reported, and gives nothing. */
export function checkSeconds(
  exact: number,
  text: string,
  place: Place,
  findings: Findings,
): number | undefined {
  if (exact < 0) {
    findings.error('NEGATIVE_TIME', place, { text });
    return undefined;
  }
  if (exact > limits.seconds) {
    findings.error('TIME_TOO_LONG', place, { text, limit: limits.seconds });
    return undefined;
  }
  // The nudge sends 1.005, which a float holds as 1.00499…, up as a person would.
  const seconds = Math.round(exact * 100 + 1e-7) / 100;
  if (Math.abs(seconds - exact) > 1e-6) findings.warnOnce('TIME_ROUNDED', place, { text, seconds });
  return seconds;
}

/** Reports a loop of precedences, if there is one, at the place of its first task. */
export function checkOrder(
  tasks: readonly LineTask[],
  placeOf: (index: number) => Place,
  findings: Findings,
): void {
  const loop = findLoop(tasks.map(({ name, after }) => ({ id: name, after })));
  if (!loop) return;
  const first = tasks.findIndex(({ name }) => name === loop[0]);
  findings.error('LOOP', placeOf(first), { tasks: [...loop, loop[0]].join(' → ') });
}
