import { centreExportRoute } from './centres/export.ts';
import { exportRoutes } from './files/routes.ts';
import type { CentreRoute } from './http/routes.ts';
import { pictureRoutes } from './pictures/routes.ts';
import { notesExportRoute } from './rules/notes-export.ts';
import { workerExportRoute } from './workers/export.ts';

export const centreRoutes: readonly CentreRoute[] = [
  centreExportRoute,
  ...exportRoutes,
  ...pictureRoutes,
  notesExportRoute,
  workerExportRoute,
];
