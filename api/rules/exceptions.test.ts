import { expect, test } from 'vitest';
import { addDays } from '../../platform/calendar/dates.ts';
import { lampLine, startTestApi } from '../testing/index.ts';
import { publishDay } from '../workers/testing/publish-day.ts';

const api = await startTestApi({ jobRunner: true });

test('a psychologist sees who was left off lately, and which rules were not applied', async () => {
  const rules = [
    { kind: 'MUST_NOT_DO', worker: 'Ana', task: 'Solder', preferred: true },
    { kind: 'MAX_TASKS', worker: 'Ben', count: 1 },
  ] as const;
  const { as, id, centreId, today } = await api.seedCentre({ lines: [{ ...lampLine, rules }] });
  const [supervisor, psychologist] = [as('SUPERVISOR'), as('PSYCHOLOGIST')];
  const [longAgo, date] = [addDays(today, -40), addDays(today, 1)];
  const limit = await api.db.rule.findFirstOrThrow({ where: { centreId, kind: 'MAX_TASKS' } });
  await api.db.placement.create({
    data: { centreId, workerId: id('Cai'), date: longAgo, fromMinute: 480, untilMinute: 900 },
  });
  await psychologist.mutate('rulesSetAside', { date, ruleIds: [limit.id] });
  await supervisor.mutate('workersLeaveOff', { date, workerIds: [id('Cai')] });
  await publishDay(supervisor, date);

  const fields = '{ kind dates worker { name } rule { kind } }';
  const seen = await psychologist.centre(
    `exceptions ${fields} earlier: exceptions(days: 60) ${fields}`,
  );
  expect(seen.exceptions).toEqual([
    { kind: 'GAVE_WAY', dates: [date], worker: null, rule: { kind: 'MUST_NOT_DO' } },
    { kind: 'LEFT_OFF', dates: [date], worker: { name: 'Cai' }, rule: null },
    { kind: 'SET_ASIDE', dates: [date], worker: null, rule: { kind: 'MAX_TASKS' } },
  ]);
  expect(seen.earlier[1].dates).toEqual([date, longAgo]);
});
