import { z } from 'zod';
import { fold } from '../../formats/index.ts';
import type { Change } from '../../platform/centres/change.ts';
import { dropUnusedPicture, eraseWorker } from '../../platform/erasure/erase-worker.ts';
import type { Worker } from '../../prisma/generated/client.ts';
import { expectVersion, found, nameText, validate } from '../graphql/checks.ts';
import { Refusal } from '../graphql/errors.ts';
import { centreMutation, type InputFields } from '../graphql/mutation.ts';
import { expectPicture } from '../pictures/records.ts';
import { expectFreeToMove } from './home-line.ts';
import { findWorker } from './records.ts';
import { WorkerType } from './types.ts';

type Details = Pick<Worker, 'name' | 'pictureId' | 'homeLineId' | 'joinedOn' | 'leftOn'>;

const blank = { pictureId: null, homeLineId: null, joinedOn: null, leftOn: null };

const optionalFields = (t: InputFields) => ({
  pictureId: t.id({ description: 'A picture that was sent to /files/centres/:centreId/pictures.' }),
  homeLineId: t.id({ description: 'The line that they work on unless they are lent.' }),
  joinedOn: t.field({ description: 'Their first day.', type: 'Date' }),
  leftOn: t.field({ description: 'Their last day. Their past plans stay whole.', type: 'Date' }),
});

const workerFields = (t: InputFields) => ({
  workerId: t.id({ description: 'The worker.', required: true }),
});

centreMutation('workerCreate', {
  description: 'Adds a worker. They are planned once they have a home line and task times.',
  access: 'worker:write',
  input: (t) => ({
    name: t.string({ description: 'Unique in the centre.', required: true }),
    ...optionalFields(t),
  }),
  returns: { worker: WorkerType },
  async resolve(change, input) {
    const details = await checked(change, { ...blank, ...input });
    const worker = await change.db.worker.create({
      data: { ...details, centreId: change.centre.id },
    });
    change.audit({ workerIds: [worker.id], lineId: worker.homeLineId });
    change.announce('WORKERS');
    return { worker };
  },
});

centreMutation('workerUpdate', {
  description:
    'Changes a worker. A field that is left out stays as it is, and null clears it. ' +
    'A change of home line that would drop a required rule about a person takes a psychologist.',
  access: 'worker:write',
  input: (t) => ({
    ...workerFields(t),
    version: t.int({ description: 'The version that was read.', required: true }),
    name: t.string({ description: 'Unique in the centre.' }),
    ...optionalFields(t),
  }),
  returns: { worker: WorkerType },
  async resolve(change, { workerId: id, version, ...input }) {
    const stored = await findWorker(change.db, id);
    expectVersion(stored, version);
    const { name, pictureId, homeLineId, joinedOn, leftOn } = { ...stored, ...input };
    const details = await checked(
      change,
      { name: name ?? '', pictureId, homeLineId, joinedOn, leftOn },
      stored,
    );
    if (homeLineId !== stored.homeLineId) await expectFreeToMove(change, stored);
    const worker = await change.db.worker.update({
      where: { id },
      data: { ...details, version: { increment: 1 } },
    });
    // Nothing would tie a replaced picture to the worker, so an erasure could not find it.
    if (stored.pictureId) await dropUnusedPicture(change.db, stored.pictureId);
    const fields = (Object.keys(details) as (keyof Details)[]).filter(
      (field) => details[field] !== stored[field],
    );
    change.audit({ workerIds: [id], lineId: worker.homeLineId, details: { fields } });
    change.announce('WORKERS');
    return { worker };
  },
});

centreMutation('workerErase', {
  description:
    'Removes all data on a worker for good. Past plans keep their station, without saying whose it was.',
  access: 'worker:erase',
  input: workerFields,
  returns: {},
  async resolve(change, { workerId: id }) {
    await findWorker(change.db, id);
    await eraseWorker(change, id);
    return {};
  },
});

async function checked(change: Change, details: Details, stored?: Worker): Promise<Details> {
  const { db } = change;
  const { name } = validate(z.object({ name: nameText }), details);
  const { pictureId, homeLineId, joinedOn, leftOn } = details;
  if (name !== stored?.name) await expectNameFree(change, name, stored);
  await expectPicture(db, pictureId);
  if (homeLineId !== null) {
    found(await db.line.findUnique({ where: { id: homeLineId } }), 'homeLineId');
  }
  if (joinedOn !== null && leftOn !== null && leftOn < joinedOn) {
    const message = 'The last day is before the first day.';
    throw new Refusal({ code: 'ENDS_BEFORE_START', field: ['leftOn'], message });
  }
  return { ...details, name };
}

/** Names that differ only in case or accents would be taken for one person, in an import too. */
async function expectNameFree({ db }: Change, name: string, self?: Worker): Promise<void> {
  const others = await db.worker.findMany({ where: { id: { not: self?.id } } });
  const namesake = others.find((other) => fold(other.name) === fold(name));
  if (!namesake) return;
  throw new Refusal({
    code: 'NAME_TAKEN',
    field: ['name'],
    message: `There is a worker named "${namesake.name}" already, who may have left. Add a surname or an initial.`,
    values: { name: namesake.name },
  });
}
