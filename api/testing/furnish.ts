import { randomUUID } from 'node:crypto';
import { addDays } from '../../platform/calendar/dates.ts';
import type { TestApi } from './index.ts';
import { lampLine } from './seed.ts';

export type FurnishedCentre = Awaited<ReturnType<typeof furnishedCentre>>;

/** A centre with a row in every table, each of whose names holds `mark`. It needs no job runner. */
export async function furnishedCentre(api: TestApi, mark: string) {
  const { db } = api;
  const rules = [{ kind: 'MAX_TASKS', worker: 'Ben', count: 3 }] as const;
  const centre = await api.seedCentre({ name: mark, lines: [{ ...lampLine, rules: [...rules] }] });
  const { centreId, id, today: date, staff } = centre;
  const [lineId, workerId, taskId] = [id('Lamp'), id('Ana'), id('Base')];
  const own = { centreId };
  const client = centre.as('ALL');
  const stations = [
    ['Ben', 'Base'],
    ['Ana', 'Solder'],
    ['Cai', 'Shade', 'Pack'],
  ].map(([worker, ...tasks], index) => ({
    number: index + 1,
    workerIds: [id(worker)],
    taskIds: tasks.map(id),
  }));
  const draft = { date, lineId, at: '08:00', stations };
  const saveDraft = async () =>
    (await client.mutate('planDraftSave', draft, 'plan { id }')).plan.id;
  await client.mutate('planPublish', { planIds: [await saveDraft()] });
  const planId = await saveDraft();
  const { run } = await client.mutate('lineRebalance', { date, lineId }, 'run { id }');

  const { id: ruleId } = await db.rule.findFirstOrThrow({ where: own });
  const plan = await db.plan.findUniqueOrThrow({ where: { id: planId } });
  const later = { ...own, date: addDays(date, 9) };
  const hours = { fromMinute: plan.fromMinute, untilMinute: plan.untilMinute };
  const previewId = randomUUID();
  const token = () => ({ ...own, tokenDigest: randomUUID() });
  const times = [{ workerId, taskId, seconds: 11 }];
  const trial = { lineId, scenario: { name: mark, times } };
  const created = {
    scenario: (await client.mutate('scenarioCreate', trial, 'scenario { id }')).scenario,
    study: (await client.mutate('planStudyStart', { lineId }, 'study { id }')).study,
    absence: await db.absence.create({ data: { ...own, workerId, startsOn: later.date } }),
    timing: await db.timing.create({ data: { ...own, workerId, taskId, seconds: 12 } }),
    picture: await db.picture.create({ data: { ...own, webp: Buffer.from(mark) } }),
    displayLink: await db.displayLink.create({ data: { ...token(), name: mark } }),
    invitation: await db.invitation.create({
      data: {
        ...token(),
        email: `${mark}@example.test`,
        inviterName: mark,
        roles: ['ENGINEER'],
        expiresAt: new Date(2e12),
      },
    }),
    apiToken: await db.apiToken.create({
      data: { userId: staff.ALL.id, name: mark, tokenDigest: randomUUID() },
    }),
  };
  await db.ruleNote.create({ data: { ...own, ruleId, text: mark } });
  await db.waiver.create({ data: { ...later, ruleId } });
  await db.placement.create({ data: { ...later, ...hours, workerId } });
  await db.impasse.create({ data: { ...own, ...hours, date, lineId, problem: plan.problem } });
  await db.erasure.create({ data: { ...own, workerId: randomUUID() } });
  await db.baseline.create({
    data: { ...own, lineId, kind: 'STANDARD', startsOn: date, plans: [plan.stations] },
  });
  await db.ruleTrial.create({
    data: { ...later, previewId, authorId: staff.ALL.id, runWithId: run.id, runWithoutId: run.id },
  });
  for (const table of ['Line', 'Task', 'Worker']) {
    const rename = `UPDATE "${table}" SET name = name || $1 WHERE "centreId" = $2`;
    await db.$executeRawUnsafe(rename, ` ${mark}`, centreId);
  }

  /** By the noun that an argument's name ends in. */
  const ids: Record<string, string> = {
    ...Object.fromEntries(Object.entries(created).map(([noun, row]) => [noun, row.id])),
    centre: centreId,
    line: lineId,
    worker: workerId,
    task: taskId,
    before: id('Solder'),
    after: id('Shade'),
    predecessor: taskId,
    aheadOf: id('Pack'),
    rule: ruleId,
    plan: planId,
    draft: planId,
    run: run.id,
    preview: previewId,
    member: staff.ENGINEER.id,
    actor: staff.ALL.id,
  };
  return { ...centre, mark, ids };
}
