import {
  getNamedType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  type GraphQLField,
  type GraphQLObjectType,
} from 'graphql';
import { schema } from '../../schema.ts';

/** The text of a required argument, from its name and the type that its field returns. */
type ArgumentOf = (name: string, type: string) => string | undefined;

/**
 * Selections on `Centre` that together reach every field below it. They come from the schema, so
 * that a new field is never forgotten. Each opens a type once, as types refer to each other.
 */
export function everyFieldOfCentre(argumentOf: ArgumentOf): string[] {
  function select(field: GraphQLField<unknown, unknown>, opened: Set<string>): string[] {
    const type = getNamedType(field.type);
    const args = field.args
      .filter(isRequiredArgument)
      .map(({ name }) => [name, argumentOf(name, type.name)]);
    if (args.some(([, value]) => value === undefined)) return [];
    const call = args.length > 0 ? `(${args.map((pair) => pair.join(': ')).join(', ')})` : '';
    if (isLeafType(type)) return [field.name + call];
    if (!isObjectType(type)) return [];
    const isNew = !opened.has(type.name);
    opened.add(type.name);
    const inner = Object.values(type.getFields())
      .filter((one) => isNew || isLeafType(getNamedType(one.type)))
      .flatMap((one) => select(one, opened));
    return [`${field.name}${call} { __typename ${inner.join(' ')} }`];
  }
  const centre = schema.getType('Centre') as GraphQLObjectType;
  return Object.values(centre.getFields()).flatMap((field) => select(field, new Set(['Centre'])));
}
