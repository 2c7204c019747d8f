import type { Db } from '../../platform/database.ts';
import { found } from '../graphql/checks.ts';

/** Refuses a `pictureId` that is given, but names no upload of this centre. */
export async function expectPicture(db: Db, id: string | null | undefined): Promise<void> {
  if (id == null) return;
  found(await db.picture.findUnique({ where: { id }, select: { id: true } }), 'pictureId');
}
