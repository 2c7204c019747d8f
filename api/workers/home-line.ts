import { localTime } from '../../platform/calendar/dates.ts';
import { wholeDay } from '../../platform/calendar/stretch.ts';
import type { Change } from '../../platform/centres/change.ts';
import { rulesAgainstLoan, type WorkerDay } from '../../platform/days/whereabouts.ts';
import type { Worker } from '../../prisma/generated/client.ts';
import { Refusal } from '../graphql/errors.ts';
import { notEndedBy } from '../rules/records.ts';
import { notLeftBy } from './records.ts';

/** A new home line is a loan for good, so it is no way around a psychologist's rule either. */
export async function expectFreeToMove(
  change: Pick<Change, 'db' | 'centre' | 'can'>,
  worker: Worker,
): Promise<void> {
  const { db, centre } = change;
  const { homeLineId: lineId } = worker;
  if (lineId === null || change.can('personRule:write')) return;
  const today = localTime(centre).date;
  const crew = await db.worker.findMany({
    where: { homeLine: { id: lineId, archivedAt: null }, ...notLeftBy(today) },
  });
  if (!crew.some(({ id }) => id === worker.id)) return;

  const rules = await db.rule.findMany({ where: notEndedBy(today) });
  const usualDay = crew.map((member): WorkerDay => ({
    worker: member,
    stays: [{ ...wholeDay, kind: 'HOME', lineId }],
  }));
  const ruleIds = rulesAgainstLoan(rules, usualDay, worker, wholeDay).map(({ id }) => id);
  if (ruleIds.length === 0) return;
  throw new Refusal({
    code: 'NEEDS_PSYCHOLOGIST',
    field: ['homeLineId'],
    message: `${worker.name} is named in a required rule that the move would drop. Ask a psychologist.`,
    values: { worker: worker.name, ruleIds },
  });
}
