import { z } from 'zod';
import { limits, type ColumnRole, type Reading } from '../../../formats/index.ts';
import { builder } from '../../graphql/builder.ts';
import { validate } from '../../graphql/checks.ts';
import { describedEnum } from '../../graphql/enums.ts';
import { Refusal } from '../../graphql/errors.ts';
import type { InputFields } from '../../graphql/mutation.ts';
import { inThread } from '../in-thread.ts';
import type { PersonAction } from './people.ts';

export const ColumnRoleType = describedEnum<ColumnRole>('ColumnRole', 'What a column holds.', {
  TASK: "The tasks' names.",
  ID: 'Short names by which other rows refer to the tasks.',
  PREDECESSORS: 'The tasks that come before.',
  SUCCESSORS: 'The tasks that come after.',
  INSTRUCTION: 'A few words for whoever does the task.',
  STANDARD_TIME: 'A time for nobody in particular.',
  WORKER: "One person's times.",
  IGNORED: 'Nothing that is imported.',
});

export const PersonActionType = describedEnum<PersonAction>(
  'ImportPersonAction',
  'What becomes of somebody in a file.',
  {
    MATCH: 'They are a worker whom the centre has.',
    CREATE: 'They are added to the centre, with this home line.',
    LEAVE_OUT: 'Their times and rules are not imported.',
  },
);

const ColumnInput = builder.inputType('ImportColumnInput', {
  description: 'Corrects what a column was taken for.',
  fields: (t) => ({
    column: t.int({ description: 'Counted from 1.', required: true }),
    role: t.field({ description: 'What it holds.', type: ColumnRoleType, required: true }),
  }),
});

const AnswersInput = builder.inputType('ImportAnswersInput', {
  description: 'Answers to what a table leaves open. Each field is named as its question is.',
  fields: (t) => ({
    xMark: t.field({
      description: 'For an x in a time cell.',
      type: describedEnum('XMark', 'What an x means.', {
        CAN: 'The worker can do the task. The standard time becomes an estimate.',
        CANNOT: 'The worker cannot do the task.',
      }),
    }),
    decimalMark: t.field({
      description: 'For numbers such as 1.250.',
      type: describedEnum('DecimalMark', 'What stands before the decimals.', {
        POINT: '1.250 is one and a quarter.',
        COMMA: '1,250 is one and a quarter.',
      }),
    }),
    clock: t.field({
      description: "For a workbook's 1:30.",
      type: describedEnum('ClockReading', 'What a time with one colon means.', {
        MINUTES_SECONDS: '1:30 is 90 seconds.',
        HOURS_MINUTES: '1:30 is 90 minutes.',
      }),
    }),
    unit: t.field({
      description: 'For numbers whose cell and heading name no unit.',
      type: describedEnum('TimeUnit', 'The unit of plain numbers.', {
        SECONDS: '2 is two seconds.',
        MINUTES: '2 is two minutes.',
      }),
    }),
  }),
});

const SourceInput = builder.inputType('ImportSourceInput', {
  description: 'A file, as `text` or `base64`, and how to read it. Its format is recognised.',
  fields: (t) => ({
    text: t.string({ description: 'The text of a file, or pasted cells.' }),
    base64: t.string({ description: 'The bytes of a file.' }),
    encoding: t.string({ description: 'For `base64`, such as windows-1250.' }),
    sheet: t.string({ description: 'The sheet of a workbook.' }),
    headerRow: t.int({ description: 'The row of headings, counted from 1.' }),
    skipRows: t.intList({ description: 'Rows to leave out.' }),
    columns: t.field({ description: 'Corrections to columns.', type: [ColumnInput] }),
    answers: t.field({ description: "Answers to the preview's questions.", type: AnswersInput }),
    workers: t.int({ description: 'Staffs a file that has one time per task with W1…Wn.' }),
  }),
});

const PersonInput = builder.inputType('ImportPersonInput', {
  description: 'Says who somebody in the file is.',
  fields: (t) => ({
    name: t.string({ description: 'Their name in the file.', required: true }),
    action: t.field({ description: 'What to do.', type: PersonActionType, required: true }),
    workerId: t.id({ description: 'For MATCH.' }),
  }),
});

/** What the preview and the import both take. */
export function importFields(t: InputFields) {
  const flag = (description: string) =>
    t.boolean({ description, required: true, defaultValue: false });
  return {
    source: t.field({ description: 'What to import.', type: SourceInput, required: true }),
    lineId: t.id({ description: 'The line to update. Without it, `name` decides.' }),
    name: t.string({
      description: "The line to update or create. The default is the file's own name for it.",
    }),
    fallbackName: t.string({ description: 'For when the file has no name for the line either.' }),
    people: t.field({
      description: 'Anybody who is not listed is matched by name, or else created.',
      type: [PersonInput],
      required: true,
      defaultValue: [],
    }),
    movePeople: flag('Makes this the home line also of those in the file who have another.'),
    keepMissingTasks: flag("Keeps the line's tasks that the file does not have."),
    keepPersonRules: flag('Leaves the rules about people as they are, whatever the file says.'),
  };
}

const optional = <T>(schema: z.ZodType<T>) => schema.nullish().transform((v) => v ?? undefined);
const row = z.int().min(1).max(limits.rows);

const sourceSchema = z.object({
  text: optional(z.string()),
  base64: optional(z.string().regex(/^[\w+/=\s-]*$/, 'it is not base64')),
  encoding: optional(z.string().max(40)),
  sheet: optional(z.string().max(limits.nameLength)),
  headerRow: optional(row),
  skipRows: optional(z.array(row).max(limits.rows)),
  workers: optional(z.int().min(1).max(limits.workers)),
});

const limitsSchema = z.object({
  people: z.array(z.unknown()).max(limits.workers),
  source: z.object({ columns: z.array(z.unknown()).max(limits.columns).nullish() }),
});

export async function readSource(input: {
  source: typeof SourceInput.$inferInput;
}): Promise<Reading> {
  validate(limitsSchema, input);
  const { text, base64, ...options } = validate(z.object({ source: sourceSchema }), input).source;
  if ((text === undefined) === (base64 === undefined)) {
    const message = 'Give either source.text or source.base64.';
    throw new Refusal({ code: 'INVALID', field: ['source'], message });
  }
  const { columns, answers } = input.source;
  return inThread('readLine', text ?? Buffer.from(base64 ?? '', 'base64'), {
    ...options,
    columns: columns ?? undefined,
    answers: Object.fromEntries(Object.entries(answers ?? {}).filter(([, answer]) => answer)),
  });
}
