/** The API's limit. */
const LONGEST_SECONDS = 86_400;

export type SecondsFault = 'UNREADABLE' | 'AMBIGUOUS' | 'TOO_LONG';

const NUMBER = /^(\d+[.,]?\d*|[.,]\d+) ?(s|sec|seg|min)?$/;
const CLOCK = /^(?:(\d+):(?=[0-5]?\d:))?(\d+):([0-5]\d(?:[.,]\d+)?)$/;
/** 1.250 is one and a quarter in some countries, and over a thousand in others. */
const MAYBE_THOUSANDS = /^[1-9]\d{0,2}([.,])\d{3}(?!\d)/;

const decimal = (digits = '0') => Number(digits.replace(',', '.'));

/** Reads 12.5, 12,5, 1:30, 0:01:30 or 1.5 min as seconds, rounded to a hundredth. */
export function readSeconds(typed: string, knownDecimalMark?: string): number | SecondsFault {
  const text = typed.normalize('NFKC').trim().toLowerCase();
  const mark = MAYBE_THOUSANDS.exec(text)?.[1];
  if (mark && mark !== knownDecimalMark) return 'AMBIGUOUS';

  const [, amount, unit] = NUMBER.exec(text) ?? [];
  const [, hours, minutes, rest] = CLOCK.exec(text) ?? [];
  if (!amount && !rest) return 'UNREADABLE';
  const seconds = amount
    ? decimal(amount) * (unit === 'min' ? 60 : 1)
    : decimal(hours) * 3600 + decimal(minutes) * 60 + decimal(rest);
  return seconds > LONGEST_SECONDS ? 'TOO_LONG' : Math.round(seconds * 100 + 1e-7) / 100;
}

/** The decimal mark that these texts leave no doubt about, if there is just one. */
export function decimalMarkOf(texts: readonly string[]): string | undefined {
  const marks = new Set(
    texts.flatMap((text) => /([.,])(\d{1,2}|\d{4,})(?![\d.,])/.exec(text)?.[1] ?? []),
  );
  return marks.size === 1 ? [...marks][0] : undefined;
}

/** Writes seconds as the reader would type them: without a thousands separator. */
export function secondsWriter(locale: string): (seconds: number) => string {
  const format = new Intl.NumberFormat(locale, { useGrouping: false, maximumFractionDigits: 2 });
  return (seconds) => format.format(seconds);
}
