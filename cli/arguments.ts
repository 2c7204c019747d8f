import { InvalidArgumentError } from 'commander';

const DECIMAL = /^(\d+\.?\d*|\.\d+)$/;

/** Parses an option that is a number, zero or more. */
export function nonNegativeNumber(text: string): number {
  if (!DECIMAL.test(text) || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError('Give a number, zero or more, such as 5 or 2.5.');
  }
  return Number(text);
}

/** Parses an option that is a number above zero. */
export function positiveNumber(text: string): number {
  if (!DECIMAL.test(text) || Number(text) === 0 || !Number.isFinite(Number(text))) {
    throw new InvalidArgumentError('Give a number above zero, such as 5 or 2.5.');
  }
  return Number(text);
}

/** Makes a parser for an option that is a whole number within the given bounds. */
export function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < min || Number(text) > max) {
      throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
    }
    return Number(text);
  };
}

/** Gathers the values of an option that may be repeated. */
export function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

/** Parses a seed, of which the generator takes 32 bits. */
export const seedNumber = wholeNumber(0, 2 ** 32 - 1);

/** How MINUTES_SECONDS and xMark are typed on a command line. */
export const kebab = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();

/** The name that was typed in that way, if any. */
export function fromKebab<Name extends string>(
  typed: string | undefined,
  names: readonly Name[],
): Name | undefined {
  return names.find((name) => kebab(name) === typed);
}
