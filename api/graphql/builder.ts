import SchemaBuilder from '@pothos/core';
import './access.ts';
import type { Context } from './context.ts';
import { scalars } from './scalars.ts';

interface Definitions {
  Context: Context;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string };
    Date: { Input: string; Output: string };
    /** Minutes after midnight in the code, "HH:MM" on the wire. */
    TimeOfDay: { Input: number; Output: number };
    DateTime: { Input: Date; Output: Date };
    JSON: { Input: unknown; Output: unknown };
  };
}

export type Types = PothosSchemaTypes.ExtendDefaultTypes<Definitions>;

/** Output fields are non-null, and input fields optional, unless they say otherwise. */
export const builder = new SchemaBuilder<Definitions>({
  plugins: ['access'],
  defaultFieldNullability: false,
});

builder.queryType({ description: 'Reading starts from the viewer or from a centre.' });
builder.mutationType({
  description: 'A change is all or nothing. An expected failure is returned in `userErrors`.',
});
builder.subscriptionType({
  description:
    'Each starts with the current state, so a late or reconnecting client misses nothing.',
});

builder.scalarType('Date', scalars.Date);
builder.scalarType('TimeOfDay', scalars.TimeOfDay);
builder.scalarType('DateTime', scalars.DateTime);
builder.scalarType('JSON', scalars.JSON);
