import { addDays, startOfDay } from '../../platform/calendar/dates.ts';
import type { AuditEntry } from '../../prisma/generated/client.ts';
import { CentreType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import { fetchPage, pageArgs, pageType } from '../graphql/pages.ts';
import { lineById, LineType } from '../lines/types.ts';
import { workerById, WorkerType } from '../workers/types.ts';

const AuditEntryType = builder.objectRef<AuditEntry>('AuditEntry').implement({
  description: 'One change or export by a member of staff. It never holds a private note.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies the entry.' }),
    createdAt: t.expose('createdAt', { description: 'When it happened.', type: 'DateTime' }),
    action: t.exposeString('action', { description: 'The name of the mutation or export.' }),
    actorId: t.exposeID('actorId', { description: 'The account that did it.', nullable: true }),
    actorName: t.exposeString('actorName', { description: 'Its name then.', nullable: true }),
    workers: t.field({
      description: 'The workers whom it is about, without those who have been erased.',
      type: [WorkerType],
      resolve: ({ centreId, workerIds }, _args, context) =>
        workerById.many(context, centreId, workerIds),
    }),
    line: t.field({
      description: 'The line that it is about.',
      type: LineType,
      nullable: true,
      resolve: ({ centreId, lineId }, _args, context) => lineById(context, centreId, lineId),
    }),
    details: t.expose('details', {
      description: 'An object with further facts, which depend on the action.',
      type: 'JSON',
    }),
  }),
});

const AuditEntryPage = pageType(AuditEntryType);

const AuditActorType = builder.objectRef<{ id: string; name: string }>('AuditActor').implement({
  description: 'Somebody who appears in the audit log, and may have left the staff since.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Identifies their account.' }),
    name: t.exposeString('name', { description: 'Their name.' }),
  }),
});

const AuditFilterInput = builder.inputType('AuditFilter', {
  description: 'An entry must match all that is given.',
  fields: (t) => ({
    action: t.string({ description: 'One of `auditActions`.' }),
    actorId: t.id({ description: 'Who did it.' }),
    workerId: t.id({ description: 'A worker whom it is about.' }),
    lineId: t.id({ description: 'The line that it is about.' }),
    from: t.field({ description: 'The first day.', type: 'Date' }),
    until: t.field({ description: 'The last day.', type: 'Date' }),
  }),
});

builder.objectFields(CentreType, (t) => ({
  auditEntries: t.field({
    description: 'Its audit log.',
    access: 'audit:read',
    type: AuditEntryPage,
    args: {
      ...pageArgs,
      filter: t.arg({ description: 'Narrows the log.', type: AuditFilterInput }),
    },
    resolve(centre, { filter, ...page }, context) {
      const { action, actorId, workerId, lineId, from, until } = filter ?? {};
      const matching = {
        action: action ?? undefined,
        actorId: actorId ?? undefined,
        lineId: lineId ?? undefined,
        workerIds: workerId ? { has: workerId } : undefined,
        createdAt: {
          gte: from ? startOfDay(centre, from) : undefined,
          lt: until ? startOfDay(centre, addDays(until, 1)) : undefined,
        },
      };
      return fetchPage(page, ({ where, ...window }) =>
        context.read(centre.id, (db) =>
          db.auditEntry.findMany({ ...window, where: { ...where, ...matching } }),
        ),
      );
    },
  }),
  auditActions: t.stringList({
    description: 'The actions that occur in its audit log.',
    access: 'audit:read',
    async resolve(centre, _args, context) {
      const groups = await context.read(centre.id, (db) =>
        db.auditEntry.groupBy({ by: 'action', orderBy: { action: 'asc' } }),
      );
      return groups.map(({ action }) => action);
    },
  }),
  auditActors: t.field({
    description: 'Those who occur in its audit log, by name.',
    access: 'audit:read',
    type: [AuditActorType],
    resolve: (centre, _args, context) =>
      context.read(
        centre.id,
        (db) => db.$queryRaw<{ id: string; name: string }[]>`
          SELECT "actorId" AS id, max("actorName") AS name FROM "AuditEntry"
          WHERE "actorId" IS NOT NULL GROUP BY "actorId" ORDER BY name`,
      ),
  }),
}));
