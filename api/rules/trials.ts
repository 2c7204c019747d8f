import { randomUUID } from 'node:crypto';
import { isWithin, localTime } from '../../platform/calendar/dates.ts';
import type { Change } from '../../platform/centres/change.ts';
import {
  freezeProblem,
  isEmployed,
  loadLines,
  type FrozenProblem,
} from '../../platform/problems/freeze.ts';
import { isInForce, ruleOf } from '../../platform/problems/rules.ts';
import { replaceRuns, startRun } from '../../platform/runs/runs.ts';
import { workersOf } from '../../solver/index.ts';
import type { RuleTerms } from './input.ts';

/** Trials share the morning's queue, so they are few and short. */
export const MAX_TRIALS = 3;
export const TRIAL_SECONDS = 2;

/**
 * Searches each line that a rule concerns with and without it, with nobody absent. It does so for
 * the rule's first day, and for the later days on which another rule starts. Returns the preview's id.
 */
export async function startTrials(
  change: Change,
  authorId: string,
  terms: RuleTerms,
  replacedRuleId?: string,
): Promise<string> {
  const { db, centre } = change;
  await dropTrials(change, authorId);
  const previewId = randomUUID();
  const rule = { ...ruleOf(terms), id: null };
  const named = await db.worker.findMany({ where: { id: { in: [...workersOf(rule)] } } });
  const lineIds = terms.lineId
    ? [terms.lineId]
    : named.flatMap(({ homeLineId }) => homeLineId ?? []);
  const lines = await loadLines(db, { id: { in: lineIds }, tasks: { some: { removedAt: null } } });
  const homeWorkers = await db.worker.findMany({
    where: { homeLineId: { in: lineIds } },
    orderBy: { id: 'asc' },
  });
  const rules = await db.rule.findMany({
    where: { id: { not: replacedRuleId } },
    orderBy: { id: 'asc' },
  });

  const firstDay = [terms.startsOn, ...named.map(({ joinedOn }) => joinedOn)].reduce<string>(
    (latest, date) => (date !== null && date > latest ? date : latest),
    localTime(centre).date,
  );
  const occasions = lines.flatMap((line) => {
    const home = homeWorkers.filter(({ homeLineId }) => homeLineId === line.id);
    const concerned = new Set([...home, ...named].map(({ id }) => id));
    const starts = rules
      .filter(({ lineId, workerId }) =>
        lineId ? lineId === line.id : concerned.has(workerId ?? ''),
      )
      .flatMap(({ startsOn }) => startsOn ?? []);
    return [...new Set([firstDay, ...starts])]
      .filter((date) => isWithin(date, firstDay, terms.endsOn))
      .filter((date) => named.every((worker) => isEmployed(worker, date)))
      .map((date) => ({ line, date, crew: home.filter((worker) => isEmployed(worker, date)) }));
  });
  occasions.sort((a, b) => a.date.localeCompare(b.date));

  for (const { line, date, crew } of occasions.slice(0, MAX_TRIALS)) {
    const crewIds = crew.map(({ id }) => id);
    // Without the workers whom it names, the rule would lapse and seem harmless.
    const guestIds = workersOf(rule).filter((id) => !crewIds.includes(id));
    const inForce = rules.filter((other) => isInForce(other, date));
    const without = freezeProblem(line, [...crewIds, ...guestIds], inForce);
    const search = async (problem: FrozenProblem) => {
      const question = { kind: 'PLAN', problem } as const;
      const request = { question, seconds: TRIAL_SECONDS, lineId: line.id };
      return (await startRun(change, { ...request, queue: 'MORNING' })).id;
    };
    const runWithId = await search({ ...without, rules: [...without.rules, rule] });
    const runWithoutId = await search(without);
    await db.ruleTrial.create({
      data: { centreId: centre.id, previewId, authorId, date, guestIds, runWithId, runWithoutId },
    });
  }
  return previewId;
}

/** Ends an author's earlier preview. Its runs hold a rule that may never have been saved. */
async function dropTrials(change: Change, authorId: string): Promise<void> {
  const byAuthor = { some: { authorId } };
  const where = { OR: [{ trialsWith: byAuthor }, { trialsWithout: byAuthor }] };
  const runs = await change.db.run.findMany({ where, select: { id: true, status: true } });
  await replaceRuns(change, runs);
  await change.db.run.deleteMany({ where: { id: { in: runs.map(({ id }) => id) } } });
}
