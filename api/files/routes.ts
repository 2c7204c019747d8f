import { z } from 'zod';
import { exportFormats } from '../../formats/index.ts';
import { readCentre } from '../centres/types.ts';
import { validate } from '../graphql/checks.ts';
import type { CentreRoute } from '../http/routes.ts';
import {
  exportLine,
  exportPlan,
  exportTemplate,
  type ExportedFile,
  type ExportRequest,
} from './exports.ts';

const querySchema = z.object({
  format: z.enum(exportFormats).default('xlsx'),
  language: z.enum(['en', 'es']).optional(),
});

function download(
  path: string,
  write: (request: ExportRequest, id: string) => Promise<ExportedFile>,
): CentreRoute {
  return {
    method: 'get',
    path,
    access: 'centre:read',
    async handle({ request, response, context, centreId }) {
      const centre = await readCentre(context, centreId);
      const { format, language = centre.language === 'ES' ? 'es' : 'en' } = validate(
        querySchema,
        request.query,
      );
      const file = await write({ context, centre, format, language }, request.params.id ?? '');
      response
        .attachment(file.name)
        .set({ 'Content-Type': file.mediaType, 'Cache-Control': 'no-store' })
        .send(Buffer.from(file.content));
    },
  };
}

export const exportRoutes: readonly CentreRoute[] = [
  download('/lines/:id', exportLine),
  download('/plans/:id', exportPlan),
  download('/template', exportTemplate),
];
