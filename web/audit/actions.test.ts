import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, type GraphQLInputObjectType } from 'graphql';
import { expect, test } from 'vitest';
import { messages } from '../messages/index.ts';

const schema = buildSchema(readFileSync('api/schema.graphql', 'utf8'));

test('every mutation of a centre has its wording in the audit log', () => {
  const audited = Object.values(schema.getMutationType().getFields())
    .filter(
      ({ args: [input] }) =>
        'centreId' in (getNamedType(input.type) as GraphQLInputObjectType).getFields(),
    )
    // This one deletes the log.
    .filter(({ name }) => name !== 'centreDelete');
  expect(audited.length).toBeGreaterThan(0);
  expect(
    audited.map(({ name }) => name).filter((name) => !(name in messages.en.audit.actions)),
  ).toEqual([]);
});
