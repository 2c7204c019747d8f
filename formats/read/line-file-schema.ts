import { z } from 'zod';
import type { Expectation } from '../findings/wording.ts';

/** Each issue's message is the code of what was expected, so that it can be worded later. */
const expect = (expectation: Expectation) => ({ error: expectation });

const object = <Shape extends z.ZodRawShape>(shape: Shape) => z.object(shape, expect('OBJECT'));
const list = <Item extends z.ZodType>(item: Item) => z.array(item, expect('LIST'));
/** Programs that write JSON often give null for a field that has no value. */
const optional = <Value extends z.ZodType>(value: Value) =>
  value
    .nullable()
    .transform((given) => given ?? undefined)
    .optional();

const text = z.string(expect('TEXT'));
const flag = z.boolean(expect('BOOLEAN'));
const seconds = z.number(expect('SECONDS'));
const count = z.int32(expect('COUNT')).min(1, expect('COUNT'));
const wholeNumber = z.int32(expect('WHOLE_NUMBER')).min(0, expect('WHOLE_NUMBER'));
const date = z.iso.date(expect('DATE'));
const pair = z.tuple([text, text], expect('PAIR')).refine(([a, b]) => a !== b, expect('PAIR'));
const station = z.union(
  [count, z.enum(['FIRST', 'LAST', 'EITHER_END', 'MIDDLE'])],
  expect('STATION'),
);

export const taskSchema = object({
  name: text,
  after: optional(list(text)),
  instruction: optional(text),
  standardTime: optional(seconds),
});

export const workerSchema = object({
  name: text,
  // Not z.record, which would drop a task that is named "__proto__".
  times: z
    .custom<object>(
      (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
      expect('OBJECT'),
    )
    .transform((times) => new Map<string, unknown>(Object.entries(times))),
  estimates: optional(list(text)),
});

export const ruleTerms = {
  preferred: optional(flag),
  from: optional(date),
  until: optional(date),
  review: optional(date),
};

const ruleSchema = z.discriminatedUnion(
  'kind',
  [
    object({ kind: z.enum(['MUST_DO', 'MUST_NOT_DO']), worker: text, task: text, ...ruleTerms }),
    object({ kind: z.literal('AT_STATION'), worker: text, station, ...ruleTerms }),
    object({ kind: z.literal('TASK_AT_STATION'), task: text, station, ...ruleTerms }),
    object({ kind: z.literal('MAX_TASKS'), worker: text, count: wholeNumber, ...ruleTerms }),
    object({ kind: z.literal('MAX_LOAD'), worker: text, seconds, ...ruleTerms }),
    object({ kind: z.enum(['NEXT_TO', 'NOT_NEXT_TO']), workers: pair, ...ruleTerms }),
    object({ kind: z.enum(['SAME_STATION', 'DIFFERENT_STATIONS']), tasks: pair, ...ruleTerms }),
  ],
  {
    error: ({ code }: { code: string }): Expectation =>
      code === 'invalid_union' ? 'RULE_KIND' : 'OBJECT',
  },
);

export const lineFileSchema = object({
  name: optional(text),
  tasks: list(taskSchema),
  workers: list(workerSchema),
  rules: optional(list(ruleSchema)),
  everyoneWorks: optional(flag),
  maxStations: optional(count),
  workersPerStation: optional(count),
  dailyTarget: optional(count),
});

export type LineFile = z.output<typeof lineFileSchema>;
