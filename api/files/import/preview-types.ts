import { builder } from '../../graphql/builder.ts';
import { UserErrorType } from '../../graphql/mutation.ts';
import { LineType } from '../../lines/types.ts';
import { WorkerType } from '../../workers/types.ts';
import { ChangesType } from './change-types.ts';
import { PersonActionType } from './inputs.ts';
import type { Person } from './people.ts';
import { fingerprintOf, type Preview } from './preview.ts';
import { FindingType, FormatType, QuestionType, TableType } from './reading-types.ts';

const PersonType = builder.objectRef<Person & { joinsLine: boolean }>('ImportPerson').implement({
  description: 'Somebody in a file, and who they are in the centre.',
  fields: (t) => ({
    name: t.string({ description: 'As the file has it.', resolve: ({ inFile }) => inFile.name }),
    action: t.expose('action', {
      description: 'Null until `people` says whether they are the `lookalike`.',
      type: PersonActionType,
      nullable: true,
    }),
    worker: t.expose('worker', { description: 'For MATCH.', type: WorkerType, nullable: true }),
    lookalike: t.expose('lookalike', {
      description: 'A worker with a similar name, where none has the same.',
      type: WorkerType,
      nullable: true,
    }),
    joinsLine: t.exposeBoolean('joinsLine', {
      description: 'Whether the import makes this their home line.',
    }),
  }),
});

export const PreviewType = builder.objectRef<Preview>('ImportPreview').implement({
  description: 'How a file was understood, and what importing it would do.',
  fields: (t) => ({
    format: t.field({
      description: 'Null if the file was refused before that was known.',
      type: FormatType,
      nullable: true,
      resolve: ({ reading }) => reading.format,
    }),
    table: t.field({
      description: 'Null unless the file is a table.',
      type: TableType,
      nullable: true,
      resolve: ({ reading }) => reading.table,
    }),
    findings: t.field({
      description: 'Up to 500 errors and then as many warnings, in the order of the file.',
      type: [FindingType],
      resolve: ({ reading }) => reading.findings,
    }),
    unlistedFindingCount: t.int({
      description: 'How many more findings there are.',
      resolve: ({ reading }) => reading.unlistedFindings,
    }),
    questions: t.field({
      description: 'Those that the file raises, answered or not.',
      type: [QuestionType],
      resolve: ({ reading }) => reading.questions,
    }),
    name: t.string({
      description: "The line's name, if anything gives one.",
      nullable: true,
      resolve: ({ name }) => name || null,
    }),
    line: t.field({
      description: 'The line that would be updated, or null for a new one.',
      type: LineType,
      nullable: true,
      resolve: ({ records }) => records.line,
    }),
    fingerprint: t.string({
      description: 'Stands for that line as it is now. `lineImport` needs it to update the line.',
      nullable: true,
      resolve: ({ records }) => fingerprintOf(records),
    }),
    people: t.field({
      description: 'Empty while the file has an error or an open question.',
      type: [PersonType],
      resolve: ({ people, joiners, movers }) =>
        people.map((person) => ({
          ...person,
          joinsLine:
            person.action === 'CREATE' ||
            [...joiners, ...movers].some((id) => id === person.worker?.id),
        })),
    }),
    changes: t.field({
      description: 'Null while the file has an error or an open question.',
      type: ChangesType,
      nullable: true,
      resolve: ({ proposal, records }) => proposal && { ...proposal, records },
    }),
    obstacles: t.expose('obstacles', {
      description: 'Why a file that could be read would still be refused.',
      type: [UserErrorType],
    }),
    isReady: t.boolean({
      description: 'Whether `lineImport` would accept the same input.',
      resolve: ({ proposal, obstacles }) => proposal !== null && obstacles.length === 0,
    }),
  }),
});
