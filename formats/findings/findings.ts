import { describePlace, type Place } from './place.ts';
import { wording } from './wording.ts';

export type FindingCode = keyof typeof wording;
export const findingCodes = Object.keys(wording) as FindingCode[];

type Values = Readonly<Record<string, string | number | undefined>>;
type ValuesOf<Code extends FindingCode> = Parameters<(typeof wording)[Code]>;

/** Something wrong with a file, or worth a look. An error stops it from being read. */
export interface Finding {
  readonly severity: 'ERROR' | 'WARNING';
  readonly code: FindingCode;
  readonly values: Values;
  readonly place: Place;
  /** In English, without the place. */
  readonly message: string;
}

/** Of each severity. Past this many, a list stops being help. */
const MOST_LISTED = 500;
const LONGEST_QUOTATION = 80;

/** Gathers what the readers find, so that a person can mend everything in one go. */
export class Findings {
  readonly #found: Record<Finding['severity'], Finding[]> = { ERROR: [], WARNING: [] };
  readonly #warnedOnce = new Set<FindingCode>();
  /** How many findings there are beyond those listed. */
  unlisted = 0;

  error<Code extends FindingCode>(code: Code, place: Place, ...[values]: ValuesOf<Code>): void {
    this.#add('ERROR', code, place, values);
  }

  warn<Code extends FindingCode>(code: Code, place: Place, ...[values]: ValuesOf<Code>): void {
    this.#add('WARNING', code, place, values);
  }

  /** Warns about a habit of the whole file, at its first occurrence. */
  warnOnce<Code extends FindingCode>(code: Code, place: Place, ...[values]: ValuesOf<Code>): void {
    if (!this.#warnedOnce.has(code)) this.#add('WARNING', code, place, values);
    this.#warnedOnce.add(code);
  }

  /** Records an error after which there is no point in reading on. */
  refuse<Code extends FindingCode>(code: Code, place: Place, ...[values]: ValuesOf<Code>): never {
    this.#add('ERROR', code, place, values);
    throw new Refusal();
  }

  /** What `read` gives, or null if it refuses. */
  attempt<Value>(read: () => Value): Value | null {
    try {
      return read();
    } catch (error) {
      if (error instanceof Refusal) return null;
      throw error;
    }
  }

  get hasErrors(): boolean {
    return this.#found.ERROR.length > 0;
  }

  /** Whether further errors are only counted, so that costly details can be left out. */
  get isFull(): boolean {
    return this.#found.ERROR.length >= MOST_LISTED;
  }

  /** Errors before warnings, each in the order of the file. */
  list(): Finding[] {
    const byPlace = ({ place: a }: Finding, { place: b }: Finding) =>
      (a.row ?? 0) - (b.row ?? 0) || (a.column ?? 0) - (b.column ?? 0);
    return [...this.#found.ERROR.toSorted(byPlace), ...this.#found.WARNING.toSorted(byPlace)];
  }

  #add(severity: Finding['severity'], code: FindingCode, place: Place, given: Values = {}): void {
    if (this.#found[severity].length >= MOST_LISTED) {
      this.unlisted++;
      return;
    }
    const values = { ...given };
    for (const key of ['text', 'name']) {
      if (typeof values[key] === 'string') values[key] = quotation(values[key]);
    }
    const message = (wording[code] as (values: Values) => string)(values);
    this.#found[severity].push({ severity, code, values, place, message });
  }
}

/** Unwinds a reader once `Findings.refuse` has recorded why. */
class Refusal extends Error {}

/** A file's text, made fit to stand in a one-line message. */
export function quotation(text: string): string {
  const short = text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
  return short.replace(/[\p{Cc}\p{Cs}]+/gu, ' ');
}

export function describeFinding({ place, message }: Pick<Finding, 'place' | 'message'>): string {
  const where = describePlace(place);
  return where ? `${where}: ${message}` : message;
}
