import type { Response } from 'express';
import type { Db } from '../../platform/database.ts';
import { ApiError, Refusal } from '../graphql/errors.ts';
import { readBody } from '../http/body.ts';
import type { CentreRoute } from '../http/routes.ts';

const MAX_BYTES = 10 * 1024 * 1024;
const MAX_PIXELS = 64_000_000;
const STORED_SIDE = 640;

export function pictureUrl(row: { centreId: string; pictureId: string | null }): string | null {
  return row.pictureId && `/files/centres/${row.centreId}/pictures/${row.pictureId}`;
}

export async function sendPicture(response: Response, db: Db, id: string): Promise<void> {
  const picture = await db.picture.findUnique({ where: { id } });
  if (!picture) throw new ApiError('NOT_FOUND', 'There is no such picture.');
  response
    .type('webp')
    .set('Cache-Control', 'private, max-age=86400')
    .send(Buffer.from(picture.webp));
}

/** Drawing the picture anew drops its metadata, such as where it was taken, and all that is no picture. */
async function redrawn(upload: Buffer): Promise<Buffer | null> {
  const { default: sharp } = await import('sharp');
  try {
    const image = sharp(upload, { limitInputPixels: MAX_PIXELS, autoOrient: true });
    if (!['jpeg', 'png', 'webp'].includes((await image.metadata()).format)) return null;
    return await image
      .resize(STORED_SIDE, STORED_SIDE, { fit: 'inside', withoutEnlargement: true })
      .webp()
      .toBuffer();
  } catch {
    return null;
  }
}

export const pictureRoutes: readonly CentreRoute[] = [
  {
    method: 'post',
    path: '/pictures',
    // Every role may give a picture to a worker or a task, and that mutation checks which.
    access: 'centre:read',
    async handle(call) {
      const { context, centreId, response } = call;
      const webp = await redrawn(await readBody(call, MAX_BYTES));
      if (!webp) {
        throw new Refusal({ code: 'NOT_A_PICTURE', message: 'Send a JPEG, PNG or WebP picture.' });
      }
      const { id } = await context.platform.database.write({ centreId }, (db) =>
        db.picture.create({ data: { centreId, webp: new Uint8Array(webp) }, select: { id: true } }),
      );
      response.status(201).json({ id, url: pictureUrl({ centreId, pictureId: id }) });
    },
  },
  {
    method: 'get',
    path: '/pictures/:id',
    access: 'centre:read',
    handle: ({ context, centreId, request, response }) =>
      context.read(centreId, (db) => sendPicture(response, db, request.params.id ?? '')),
  },
];
