import type { Finding, Format, Place, Question, TableLayout } from '../../../formats/index.ts';
import { builder } from '../../graphql/builder.ts';
import { describedEnum } from '../../graphql/enums.ts';
import { ColumnRoleType } from './inputs.ts';

export const FormatType = describedEnum<Format>('ImportFormat', 'A kind of file that is read.', {
  LINE_FILE: 'A whole line, in JSON.',
  DELIMITED: 'A table as CSV, TSV or pasted cells.',
  WORKBOOK: 'A table in an .xlsx workbook.',
  ALWABP: 'An ALWABP benchmark instance.',
  IN2: "One of Scholl's .IN2 instances.",
  ALB: 'An .alb instance.',
});

const PlaceType = builder.objectRef<Place>('FilePlace').implement({
  description: 'Where in a file something is. For the file as a whole, every field is null.',
  fields: (t) => ({
    row: t.exposeInt('row', { description: 'Counted from 1.', nullable: true }),
    column: t.exposeInt('column', { description: 'Counted from 1.', nullable: true }),
    heading: t.exposeString('heading', { description: "The column's.", nullable: true }),
    path: t.exposeString('path', {
      description: 'A field of a line file, such as `tasks[2].after`.',
      nullable: true,
    }),
  }),
});

export const FindingType = builder.objectRef<Finding>('ImportFinding').implement({
  description: 'Something that is wrong with a file, or worth a look.',
  fields: (t) => ({
    severity: t.expose('severity', {
      description: 'Whether it stops the import.',
      type: describedEnum<Finding['severity']>('FindingSeverity', 'How much a finding weighs.', {
        ERROR: 'The file cannot be imported as it is.',
        WARNING: 'The file can be imported, but somebody should look.',
      }),
    }),
    code: t.exposeString('code', { description: 'A stable name, such as NOT_A_TIME.' }),
    message: t.exposeString('message', { description: 'In English, without the place.' }),
    values: t.expose('values', { description: 'What the message names.', type: 'JSON' }),
    place: t.expose('place', { description: 'Where it is.', type: PlaceType }),
  }),
});

export const QuestionType = builder.objectRef<Question>('ImportQuestion').implement({
  description: 'Something that a table leaves open, and that is never guessed.',
  fields: (t) => ({
    name: t.exposeString('kind', { description: 'The field of `answers` that settles it.' }),
    message: t.exposeString('message', { description: 'The question in English.' }),
    text: t.exposeString('text', { description: 'The first cell that raises it.' }),
    place: t.expose('place', { description: 'Where that cell is.', type: PlaceType }),
    answer: t.exposeString('answer', { description: 'Null while it is open.', nullable: true }),
  }),
});

const ColumnType = builder.objectRef<TableLayout['columns'][number]>('ImportColumn').implement({
  description: 'A column as it was understood.',
  fields: (t) => ({
    column: t.exposeInt('column', { description: 'Counted from 1.' }),
    heading: t.exposeString('heading', { description: 'Empty if it has none.' }),
    role: t.expose('role', {
      description: 'Null where it is not clear.',
      type: ColumnRoleType,
      nullable: true,
    }),
    examples: t.exposeStringList('examples', { description: 'Its first few filled cells.' }),
  }),
});

export const TableType = builder.objectRef<TableLayout>('ImportTable').implement({
  description: 'How a table was understood. `source` takes corrections.',
  fields: (t) => ({
    sheets: t.exposeStringList('sheets', { description: "A workbook's visible sheets." }),
    sheet: t.exposeString('sheet', { description: 'The one that was read.', nullable: true }),
    headerRow: t.exposeInt('headerRow', { description: 'Null if none was found.', nullable: true }),
    columns: t.expose('columns', { description: 'Those with any content.', type: [ColumnType] }),
  }),
});
