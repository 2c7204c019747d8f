export type * from './model/control.ts';
export type * from './model/plan.ts';
export type * from './model/problem.ts';
export type * from './model/question.ts';
export type * from './model/result.ts';
export * from './model/rule.ts';
export type * from './fragility/question.ts';
export type * from './lending/question.ts';
export type * from './rotation/question.ts';
