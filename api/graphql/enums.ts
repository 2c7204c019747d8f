import { builder } from './builder.ts';

/** An enum from each value's description. */
export function describedEnum<Value extends string>(
  name: string,
  description: string,
  descriptions: Record<Value, string>,
) {
  const values = Object.fromEntries(
    (Object.keys(descriptions) as Value[]).map((value) => [
      value,
      { value, description: descriptions[value] },
    ]),
  );
  return builder.enumType(name, { description, values });
}
