import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLField,
  type GraphQLInputType,
  type GraphQLObjectType,
} from 'graphql';
import { schema } from '../schema.ts';
import type { FurnishedCentre } from './furnish.ts';

export type Field = GraphQLField<unknown, unknown>;

export const fieldsOf = (type: GraphQLObjectType): Field[] => Object.values(type.getFields());

/** The way from a root field to a field of some type. */
export interface Walk {
  readonly title: string;
  readonly operation: string;
  readonly path: readonly Field[];
}

export const rootWalks: Walk[] = [
  schema.getQueryType(),
  schema.getMutationType(),
  schema.getSubscriptionType(),
].flatMap((type) =>
  fieldsOf(type).map((field) => ({
    title: `${type.name}.${field.name}`,
    operation: type.name.toLowerCase(),
    path: [field],
  })),
);

/** A shortest walk from `Query.centre` to each field of each type that it leads to. */
export function centreWalks(): Walk[] {
  const { centre } = schema.getQueryType().getFields();
  const paths = new Map([[getNamedType(centre.type) as GraphQLObjectType, [centre]]]);
  const walks: Walk[] = [];
  for (const [type, path] of paths) {
    for (const field of fieldsOf(type)) {
      walks.push({
        title: `${type.name}.${field.name}`,
        operation: 'query',
        path: [...path, field],
      });
      const next = getNamedType(field.type);
      if (isObjectType(next) && !paths.has(next)) paths.set(next, [...path, field]);
    }
  }
  return walks;
}

/** The walk as an operation in the centre `at`, in which every other id is one of `about`'s. */
export function operationOf({ operation, path }: Walk, at: FurnishedCentre, about = at): string {
  function idFor(name: string, field: Field): string {
    const noun = (name === 'id' ? field.name : name.replace(/Ids?$/, '')).toLowerCase();
    if (noun === 'centre') return at.centreId;
    const key = Object.keys(about.ids).find((one) => noun.endsWith(one.toLowerCase()));
    if (!key) throw new Error(`furnish.ts has no id for ${name} of ${field.name}.`);
    return about.ids[key];
  }

  function literal(name: string, given: GraphQLInputType, field: Field): string {
    const type = getNullableType(given);
    if (isListType(type)) return `[${literal(name, type.ofType, field)}]`;
    if (isEnumType(type)) return type.getValues()[0].name;
    if (isInputObjectType(type)) return `{ ${pairs(Object.values(type.getFields()), field)} }`;
    const samples = { Int: 1, Float: 1, Boolean: true, Date: at.today, TimeOfDay: '09:00' };
    return JSON.stringify(type.name === 'ID' ? idFor(name, field) : (samples[type.name] ?? 'text'));
  }

  function pairs(inputs, field: Field): string {
    const isWanted = ({ type, defaultValue }) =>
      (isNonNullType(type) && defaultValue === undefined) || getNamedType(type).name === 'ID';
    return inputs
      .filter(isWanted)
      .map(({ name, type }) => `${name}: ${literal(name, type, field)}`)
      .join(', ');
  }

  const selection = path.reduceRight((inner, field) => {
    const args = pairs(field.args, field);
    const type = getNamedType(field.type);
    const below = inner || (isObjectType(type) ? leavesOf(type) : '');
    return `${field.name}${args && `(${args})`}${below && ` { ${below} }`}`;
  }, '');
  return `${operation} { ${selection} }`;
}

/** The fields that need neither a selection, an argument nor a permission. */
function leavesOf(type: GraphQLObjectType): string {
  const leaves = fieldsOf(type).filter(
    (field) =>
      !isObjectType(getNamedType(field.type)) &&
      field.args.length === 0 &&
      !field.extensions.access,
  );
  const refusals = 'userErrors' in type.getFields() ? ['userErrors { code message values }'] : [];
  return ['__typename', ...leaves.map(({ name }) => name), ...refusals].join(' ');
}
