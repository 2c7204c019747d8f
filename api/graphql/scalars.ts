import { z } from 'zod';
import { ApiError } from './errors.ts';

function parser<T>(schema: z.ZodType<T>, expected: string) {
  return (value: unknown): T => {
    const parsed = schema.safeParse(value);
    if (!parsed.success) throw new ApiError('BAD_USER_INPUT', `Write ${expected}.`);
    return parsed.data;
  };
}

const twoDigits = (number: number) => String(number).padStart(2, '0');

export const scalars = {
  Date: {
    description: "A day in the centre's calendar, such as 2027-03-02. It has no time zone.",
    serialize: (date: string) => date,
    parseValue: parser(z.iso.date().regex(/^(19|2[01])/), 'a date such as 2027-03-02'),
  },
  TimeOfDay: {
    description: "What the centre's clock shows, from 00:00 to 24:00.",
    serialize: (minute: number) =>
      `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`,
    parseValue: parser(
      z
        .string()
        .regex(/^(([01]\d|2[0-3]):[0-5]\d|24:00)$/)
        .transform((text) => Number(text.slice(0, 2)) * 60 + Number(text.slice(3))),
      'a time such as 08:30',
    ),
  },
  DateTime: {
    description: 'An instant, such as 2027-03-02T07:50:00.000Z.',
    serialize: (instant: Date) => instant.toISOString(),
    parseValue: parser(
      z.iso.datetime({ offset: true }).transform((text) => new Date(text)),
      'an instant such as 2027-03-02T07:50:00Z',
    ),
  },
  JSON: {
    description: 'Any JSON value. The field says which.',
    serialize: (value: unknown) => value,
  },
};
