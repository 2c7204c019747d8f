export {
  describeFinding,
  findingCodes,
  type Finding,
  type FindingCode,
} from './findings/findings.ts';
export type { Place } from './findings/place.ts';
export {
  questionChoices,
  type Answers,
  type Question,
  type QuestionKind,
} from './findings/questions.ts';
export { limits } from './limits.ts';
export * from './line.ts';
export { fold, suggest } from './names.ts';
export { problemOf } from './problem.ts';
export type { ColumnRole, ReadOptions } from './read/options.ts';
export { readLine, type Format, type Reading } from './read/read-line.ts';
export type { TableLayout } from './table/read-table.ts';
export { writeIntegerProgram } from './write/integer-program.ts';
export { exportFormats, writeLine, type ExportFormat } from './write/line.ts';
export { writeLineFile } from './write/line-file.ts';
export { inHundredths, planFields, writePlan } from './write/plan.ts';
export { writeCsv, type Language } from './write/table.ts';
export { writeTemplate } from './write/template.ts';
