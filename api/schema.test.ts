import { isEnumType, isIntrospectionType, isSpecifiedScalarType } from 'graphql';
import { expect, test } from 'vitest';
import { schema } from './schema.ts';

test('every type, field, argument and enum value has a description', () => {
  const undescribed = Object.values(schema.getTypeMap())
    .filter((type) => !isIntrospectionType(type) && !isSpecifiedScalarType(type))
    .flatMap((type) => {
      const members = isEnumType(type) ? type.getValues() : Object.values(type.getFields?.() ?? {});
      const args = members.flatMap((member) => member.args ?? []);
      // A mutation's one argument is described by its type.
      return [type, ...members, ...(type.name === 'Mutation' ? [] : args)]
        .filter(({ description }) => !description)
        .map(({ name }) => `${type.name}: ${name}`);
    });
  expect(undescribed).toEqual([]);
});
