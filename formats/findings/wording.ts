type Text = Readonly<{ text: string }>;
type Name = Readonly<{ name: string }>;
type Limit = Readonly<{ limit: number }>;
type Misspelt = Readonly<{ name: string; suggestion?: string }>;

const count = (value: number) => value.toLocaleString('en');
const didYouMean = (suggestion?: string) => (suggestion ? ` Did you mean "${suggestion}"?` : '');

const expectations = {
  OBJECT: 'an object, in { }',
  LIST: 'a list, in [ ]',
  TEXT: 'text, in quotes',
  BOOLEAN: 'true or false',
  COUNT: 'a whole number, 1 or more',
  WHOLE_NUMBER: 'a whole number, 0 or more',
  SECONDS: 'a number of seconds',
  DATE: 'a date such as "2026-03-02"',
  PAIR: 'a list of two different names',
  STATION: 'a station number, "FIRST", "LAST", "EITHER_END" or "MIDDLE"',
  RULE_KIND:
    'one of MUST_DO, MUST_NOT_DO, AT_STATION, TASK_AT_STATION, MAX_TASKS, MAX_LOAD, NEXT_TO, ' +
    'NOT_NEXT_TO, SAME_STATION and DIFFERENT_STATIONS',
} as const;

export type Expectation = keyof typeof expectations;

/** Everything that a reader can find, in English. The web app words the same codes and values. */
export const wording = {
  // The file as a whole
  EMPTY_FILE: () => 'The file is empty.',
  FILE_TOO_LARGE: ({ limit }: Limit) => `The file is larger than the limit of ${limit} MB.`,
  WORKBOOK_TOO_LARGE: ({ limit }: Limit) =>
    `The workbook unpacks to more than the limit of ${limit} MB. Copy the table to a new workbook.`,
  WORKBOOK_DAMAGED: () => 'The workbook is damaged. Open it and save it again as .xlsx.',
  UNSUPPORTED_WORKBOOK: () =>
    'This is not an .xlsx workbook, or it has a password. Save it as .xlsx or CSV, without one.',
  NOT_TEXT: () => 'This is neither text nor a workbook. Give a CSV, TSV, .xlsx or line file.',
  UNKNOWN_ENCODING: ({ name }: Name) => `"${name}" is not a known encoding.`,
  ENCODING_MIXED: () =>
    'The file is UTF-8, but a character here is not. Type it again, or choose an encoding.',
  ENCODING_ASSUMED: ({ name, text }: Name & Text) =>
    `The file is not UTF-8, and was read as ${name}. If "${text}" looks wrong, choose another encoding.`,

  // Any line
  NO_TASKS: () => 'The file has no tasks.',
  TOO_MANY_TASKS: ({ limit }: Limit) => `There are more tasks than the limit of ${count(limit)}.`,
  TOO_MANY_WORKERS: ({ limit }: Limit) => `There are more workers than the limit of ${limit}.`,
  TOO_MANY_PRECEDENCES: ({ limit }: Limit) =>
    `There are more precedences than the limit of ${count(limit)}.`,
  TOO_MANY_RULES: ({ limit }: Limit) => `There are more rules than the limit of ${count(limit)}.`,
  NAME_MISSING: () => 'The name is missing.',
  TEXT_TOO_LONG: ({ limit }: Limit) =>
    `This is longer than the limit of ${count(limit)} characters.`,
  CONTROL_CHARACTER: () => 'This text holds a character that cannot be shown. Type it again.',
  DUPLICATE_TASK: ({ name }: Name) => `There is already a task "${name}". Rename one of them.`,
  DUPLICATE_WORKER: ({ name }: Name) => `There is already a worker "${name}". Rename one of them.`,
  UNKNOWN_TASK: ({ name, suggestion }: Misspelt) =>
    `There is no task "${name}".${didYouMean(suggestion)}`,
  UNKNOWN_WORKER: ({ name, suggestion }: Misspelt) =>
    `There is no worker "${name}".${didYouMean(suggestion)}`,
  LOOP: ({ tasks }: { tasks: string }) =>
    `These tasks wait for each other in a loop: ${tasks}. Remove one of these precedences.`,
  NOT_A_TIME: ({ text }: Text) =>
    `"${text}" is not a time. Write seconds (90) or minutes:seconds (1:30).`,
  NEGATIVE_TIME: ({ text }: Text) => `"${text}" is negative. A time is zero or more.`,
  TIME_TOO_LONG: ({ text, limit }: Text & Limit) =>
    `"${text}" is longer than the limit of ${count(limit)} seconds. Mark a task that somebody cannot do as such.`,
  TIME_ROUNDED: ({ text, seconds }: Text & { seconds: number }) =>
    `${text} was rounded to ${seconds} s. Times are exact to a hundredth of a second.`,
  WORKERS_ALREADY_NAMED: () =>
    'The file has its own workers. A number of workers is for files with one time per task.',

  // Line files
  NOT_JSON: () => 'This is not valid JSON. Look for a missing or extra comma, quote or bracket.',
  FIELD_INVALID: ({ expected }: { expected: Expectation }) =>
    `This must be ${expectations[expected]}.`,
  FIELD_UNKNOWN: ({ name, suggestion }: Misspelt) =>
    `"${name}" is not a field of a line file${suggestion ? '.' : ', and was ignored.'}${didYouMean(suggestion)}`,
  ESTIMATE_WITHOUT_TIME: ({ name }: Name) => `"${name}" is listed as an estimate, but has no time.`,
  DATES_REVERSED: () => 'The rule ends before it starts.',

  // Research formats
  TASK_COUNT_DIFFERS: ({ expected, found }: { expected: number; found: number }) =>
    `The file announces ${expected} tasks, but has times for ${found}.`,
  TIME_COUNT_DIFFERS: ({ expected, found }: { expected: number; found: number }) =>
    `This row has ${found} values, where ${expected} are expected.`,
  NOT_A_PAIR: ({ text }: Text) => `"${text}" is not a pair of task numbers.`,
  SECTION_MISSING: ({ name }: Name) => `The section ${name} is missing or empty.`,
  SECTION_IGNORED: ({ name }: Name) => `The section ${name} was ignored.`,

  // Tables
  TABLE_TOO_LARGE: ({ rows, columns }: { rows: number; columns: number }) =>
    `The table is past the limit of ${count(rows)} rows and ${columns} columns.`,
  QUOTE_NOT_CLOSED: () => 'A quotation mark (") opens a cell here and is never closed.',
  UNKNOWN_SHEET: ({ name, sheets }: Name & { sheets: string }) =>
    `There is no sheet "${name}". The sheets are: ${sheets}.`,
  SHEET_CHOSEN: ({ name }: Name) => `Several sheets hold a table. "${name}" was read.`,
  NO_HEADINGS: () =>
    'No table of tasks was found. It needs a row of headings such as: Task, After, and one column per worker.',
  NO_TASK_COLUMN: () => 'No column names the tasks. Head one of them "Task".',
  WORKERS_IN_ROWS: () =>
    'This table seems to have a row per worker. Give it a row per task, and a column per worker.',
  UNKNOWN_COLUMN: ({ name, suggestion }: Misspelt) =>
    `There is no column "${name}".${didYouMean(suggestion)}`,
  COLUMN_UNCLEAR: () =>
    'It is not clear what this column holds. Choose its role, or change its heading.',
  COLUMN_REPEATED: () => 'An earlier column has the same role. Ignore one of them.',
  COLUMN_IGNORED: () => 'This column was ignored.',
  COLUMN_TAKEN_AS_PREDECESSORS: () =>
    'This column names earlier tasks, and was read as predecessors.',
  NO_PREDECESSOR_COLUMN: () =>
    'No column lists predecessors, so the file puts no order on the tasks.',
  ROW_IGNORED: ({ text }: Text) => `"${text}" was taken for a total or a note, and ignored.`,
  ROW_TOO_LONG: ({ text }: Text) =>
    `"${text}" is under no heading. Add one, or put quotes round any cell in this row that holds the separator.`,
  ROW_LENGTH_DIFFERS: ({ expected, found }: { expected: number; found: number }) =>
    `This row has ${found} cells, where the others have ${expected}. Check that its times are in the right columns.`,
  TASK_WITHOUT_TIMES: ({ name }: Name) =>
    `"${name}" has no times. If it is a heading or a note, leave this row out.`,
  ROW_APART: ({ name }: Name) =>
    `"${name}" stands apart from the table, and was read as a task. If it is none, leave this row out.`,
  DUPLICATE_ID: ({ name }: Name) => `Another task already has the id "${name}".`,
  FORMULA_WITHOUT_VALUE: () =>
    'This formula has no value yet. Open the workbook in a spreadsheet program and save it.',
  TAKEN_AS_NOT_MEASURED: ({ text }: Text) => `"${text}" was read as "not measured".`,
  CAN_WITHOUT_TIME: ({ text }: Text) =>
    `"${text}" gives no time, and the task has no standard time, so it was read as "not measured".`,
} as const;
