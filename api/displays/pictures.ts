import type { Router } from 'express';
import { localTime } from '../../platform/calendar/dates.ts';
import type { Db } from '../../platform/database.ts';
import type { Platform } from '../../platform/platform.ts';
import type { Centre, DisplayLink } from '../../prisma/generated/client.ts';
import { ApiError } from '../graphql/errors.ts';
import { sendPicture } from '../pictures/routes.ts';
import { loadPublications } from './publications.ts';
import { readByToken } from './token.ts';

export function displayPictureUrl(token: string, pictureId: string): string {
  return `/files/displays/${token}/pictures/${pictureId}`;
}

/** The pictures of the workers and tasks that a link shows today. It opens no others. */
async function picturesOnShow(db: Db, centre: Centre, link: DisplayLink) {
  const { date } = localTime(centre);
  const ids = (await loadPublications(db, centre, date, date))
    .filter(({ lineId }) => link.lineId === null || link.lineId === lineId)
    .flatMap(({ stations }) => stations.flatMap(({ workers, tasks }) => [...workers, ...tasks]));
  const onShow = { where: { id: { in: ids } }, select: { pictureId: true } };
  const rows = [...(await db.worker.findMany(onShow)), ...(await db.task.findMany(onShow))];
  return rows.map(({ pictureId }) => pictureId);
}

export function addDisplayPictures(router: Router, platform: Platform): void {
  router.get('/files/displays/:token/pictures/:id', async ({ params }, response) => {
    const isSent = await readByToken(platform, params.token, async (db, centre, link) => {
      if (!(await picturesOnShow(db, centre, link)).includes(params.id)) return false;
      await sendPicture(response, db, params.id);
      return true;
    });
    if (!isSent) throw new ApiError('NOT_FOUND', 'There is no such picture.');
  });
}
