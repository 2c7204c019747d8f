import type { ExportFormat, Language } from '../../formats/index.ts';
import type { Centre } from '../../prisma/generated/client.ts';
import { CentreType, LanguageType } from '../centres/types.ts';
import { builder } from '../graphql/builder.ts';
import type { Context } from '../graphql/context.ts';
import { describedEnum } from '../graphql/enums.ts';
import { exportLine, exportPlan, exportTemplate, type ExportedFile } from './exports.ts';

const FileFormatType = describedEnum('FileFormat', 'A kind of file that is written.', {
  XLSX: 'A workbook.',
  CSV: 'A table as the spreadsheets of its language save it.',
  JSON: 'All that there is to say, for programs.',
});

const FileType = builder.objectRef<ExportedFile>('File').implement({
  description: 'An export. It never holds a private note.',
  fields: (t) => ({
    name: t.exposeString('name', { description: 'A name to save it under.' }),
    mediaType: t.exposeString('mediaType', { description: 'Such as text/csv.' }),
    base64: t.string({
      description: 'Its bytes.',
      resolve: ({ content }) => Buffer.from(content).toString('base64'),
    }),
  }),
});

function requestOf(
  centre: Centre,
  args: { format: string; language?: string | null },
  context: Context,
) {
  const format = args.format.toLowerCase() as ExportFormat;
  const language = (args.language ?? centre.language).toLowerCase() as Language;
  return { context, centre, format, language };
}

builder.objectFields(CentreType, (t) => {
  const args = {
    format: t.arg({ description: 'The kind of file.', type: FileFormatType, required: true }),
    language: t.arg({ description: "The default is the centre's.", type: LanguageType }),
  };
  return {
    lineFile: t.field({
      description: 'A line as a file that can be imported again. Only JSON holds its rules.',
      type: FileType,
      args: { lineId: t.arg.id({ description: 'The line.', required: true }), ...args },
      resolve: (centre, given, context) =>
        exportLine(requestOf(centre, given, context), given.lineId),
    }),
    planFile: t.field({
      description: "A day's plan as a file.",
      type: FileType,
      args: { planId: t.arg.id({ description: 'The plan.', required: true }), ...args },
      resolve: (centre, given, context) =>
        exportPlan(requestOf(centre, given, context), given.planId),
    }),
    templateFile: t.field({
      description: 'A small invented line to type over and import, as XLSX or CSV.',
      type: FileType,
      args,
      resolve: (centre, given, context) => exportTemplate(requestOf(centre, given, context)),
    }),
  };
});
