import { fold } from '../../../formats/index.ts';

/** A name as it is stored, whoever enters it. */
export const tidied = (name: string): string => name.normalize().replace(/\s+/g, ' ').trim();

/**
 * For each of a file's names, the stored thing that has it. Case and accents count only where
 * they tell two things apart.
 */
export function matchByName<Stored extends { readonly name: string }>(
  names: readonly string[],
  stored: readonly Stored[],
): Map<string, Stored> {
  const matches = new Map<string, Stored>();
  for (const keyOf of [tidied, fold]) {
    const taken = new Set(matches.values());
    const free = grouped(
      stored.filter((each) => !taken.has(each)),
      ({ name }) => keyOf(name),
    );
    const open = grouped(
      names.filter((name) => !matches.has(name)),
      keyOf,
    );
    for (const [key, [name, otherName]] of open) {
      const [match, rival] = free.get(key) ?? [];
      if (name && match && !otherName && !rival) matches.set(name, match);
    }
  }
  return matches;
}

export function grouped<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}
