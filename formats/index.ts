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
export { readLine, type Format, type Reading, type ReadOptions } from './read/read-line.ts';
export { writeLineFile } from './write/line-file.ts';
