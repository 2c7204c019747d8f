import { z } from 'zod';
import { limits } from '../../formats/index.ts';
import { localTime } from '../../platform/calendar/dates.ts';
import type { Change } from '../../platform/centres/change.ts';
import type { Line } from '../../prisma/generated/client.ts';
import { expectVersion, nameText, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation, type InputFields } from '../graphql/mutation.ts';
import { notEndedBy } from '../rules/records.ts';
import { expectFreeName, findLine, reviseLine } from './records.ts';
import { LineType } from './types.ts';

const settings = z.object({
  name: nameText,
  maxStations: z.int().min(1).max(limits.tasks).nullish(),
  workersPerStation: z.int().min(1).max(limits.workers).optional(),
  everyoneWorks: z.boolean().optional(),
  dailyTarget: z.int().min(1).nullish(),
});

const settingFields = (t: InputFields) => ({
  maxStations: t.int({ description: 'The number of physical stations, or null for no limit.' }),
  workersPerStation: t.int({ description: 'How many workers may share a station. At first 1.' }),
  everyoneWorks: t.boolean({
    description: 'Whether every worker who is present must have a station. At first true.',
  }),
  dailyTarget: t.int({ description: 'Units per day, or null for no target.' }),
});

centreMutation('lineCreate', {
  description: 'Adds a line without tasks.',
  access: 'line:write',
  input: (t) => ({
    name: t.string({ description: 'Unique in the centre.', required: true }),
    ...settingFields(t),
  }),
  returns: { line: LineType },
  async resolve({ db, centre, audit, announce }, input) {
    const data = validate(settings, input);
    expectFreeName(data.name, await db.line.findMany());
    const line = await db.line.create({ data: { ...data, centreId: centre.id } });
    audit({ lineId: line.id, details: data });
    announce('LINES');
    return { line };
  },
});

centreMutation('lineUpdate', {
  description: "Changes a line's settings. Those that are left out stay as they are.",
  access: 'line:write',
  input: (t) => ({
    lineId: t.id({ description: 'The line.', required: true }),
    version: t.int({ description: 'The version that was read.', required: true }),
    name: t.string({ description: 'Unique in the centre.' }),
    ...settingFields(t),
  }),
  returns: { line: LineType },
  async resolve(change, { lineId, version, ...input }) {
    const data = validate(settings.partial(), input);
    const line = await findLine(change.db, lineId);
    expectVersion(line, version);
    if (data.name) expectFreeName(data.name, await change.db.line.findMany(), line);
    if (data.maxStations && data.maxStations < (line.maxStations ?? Infinity)) {
      await expectNoRuleBeyond(change, line, data.maxStations);
    }
    return { line: await reviseLine(change, lineId, data, data) };
  },
});

/** Taking away a station that a required rule names would break the rule in every plan. */
async function expectNoRuleBeyond({ db, centre }: Change, line: Line, maxStations: number) {
  const rule = await db.rule.findFirst({
    where: {
      preferred: false,
      stationNumber: { gt: maxStations },
      AND: [
        { OR: [{ lineId: line.id }, { lineId: null, worker: { homeLineId: line.id } }] },
        notEndedBy(localTime(centre).date),
      ],
    },
    orderBy: { stationNumber: 'desc' },
  });
  if (!rule) return;
  throw new Refusal({
    code: 'STATION_IN_RULE',
    field: ['maxStations'],
    message: `A required rule names station ${rule.stationNumber ?? ''}. Have that rule changed first.`,
    values: { station: rule.stationNumber, ruleId: rule.id },
  });
}

for (const [name, description, isArchived] of [
  ['lineArchive', 'Stops planning a line. Its tasks, times, rules and past plans are kept.', true],
  ['lineRestore', 'Brings an archived line back.', false],
] as const) {
  centreMutation(name, {
    description,
    access: 'line:write',
    input: (t) => ({ lineId: t.id({ description: 'The line.', required: true }) }),
    returns: { line: LineType },
    async resolve(change, { lineId }) {
      const line = await findLine(change.db, lineId);
      const archivedAt = isArchived ? (line.archivedAt ?? new Date()) : null;
      return { line: await reviseLine(change, lineId, { name: line.name }, { archivedAt }) };
    },
  });
}
