import { distance } from 'fastest-levenshtein';
import { limits } from './limits.ts';

/** A name without what people do not mean as a difference: case, accents and spacing. */
export function fold(name: string): string {
  return name
    .normalize('NFKD')
    .replace(/\p{Diacritic}(?<=\p{M})/gu, '')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim();
}

/** The name that `typed` is most likely a slip for, if any is close. */
export function suggest(typed: string, names: Iterable<string>): string | undefined {
  if (typed.length > limits.nameLength) return undefined;
  const wanted = fold(typed);
  // Among numbers and codes, every other one is close and none is likelier.
  const tolerance = /^\p{L}?\d+$/u.test(wanted) ? 0 : Math.max(1, Math.floor(wanted.length / 4));
  let best: { name: string; slips: number } | undefined;
  for (const name of names) {
    const slips = slipsBetween(wanted, fold(name));
    if (slips <= tolerance && slips < (best?.slips ?? Infinity)) best = { name, slips };
  }
  return best?.name;
}

/** The edit distance, in which two swapped letters are one slip. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  const letters = (text: string) => text.split('').sort().join('');
  return edits === 2 && letters(a) === letters(b) ? 1 : edits;
}
