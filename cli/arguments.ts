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
