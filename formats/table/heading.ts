import { fold } from '../names.ts';
import { secondsPer } from './units.ts';
import * as vocabulary from './vocabulary.ts';

/** What a heading says about its column, before any cell has been looked at. */
export type Meaning =
  | 'TASK'
  | 'ID'
  | 'PREDECESSORS'
  | 'SUCCESSORS'
  | 'DESCRIPTION'
  | 'INSTRUCTION'
  | 'TIME'
  /** "Time Ana" or "MTM time": a duration, and perhaps somebody's. */
  | 'QUALIFIED_TIME'
  /** "Max" and "Min" are both statistics and people. */
  | 'EXTREME'
  | 'ASIDE'
  | 'WORKER'
  /** Just "Worker", over a column of people's names. */
  | 'WORKER_NAMES'
  | 'UNKNOWN';

export interface Heading {
  /** Without its unit. */
  readonly label: string;
  readonly meaning: Meaning;
  /** The seconds that one unit in the column stands for, if the heading says. */
  readonly unit?: number;
}

/** Makes a worker of any heading, as in "Worker: Total". */
export const WORKER_PREFIX = 'Worker: ';
const LONGEST_HEADING = 80;

/** In order of precedence: "Task time" is a time, and "Total time" an aside. */
const MEANINGS: readonly (readonly [Meaning, ReadonlySet<string>])[] = [
  ['ASIDE', vocabulary.TOTAL_WORDS],
  ['ASIDE', vocabulary.ASIDE_WORDS],
  ['WORKER_NAMES', vocabulary.WORKER_WORDS],
  ['TIME', vocabulary.TIME_WORDS],
  ['ID', vocabulary.ID_WORDS],
  ['INSTRUCTION', vocabulary.INSTRUCTION_WORDS],
  ['DESCRIPTION', vocabulary.DESCRIPTION_WORDS],
  ['TASK', vocabulary.TASK_WORDS],
];

export function parseHeading(text: string): Heading {
  if (text.startsWith(WORKER_PREFIX))
    return { label: text.slice(WORKER_PREFIX.length), meaning: 'WORKER' };
  if (text.length > LONGEST_HEADING) return { label: text, meaning: 'UNKNOWN' };

  const [, before, bracketed = ''] = /^(.*?)\s*[([](?:in |en )?([^()[\]]+)[)\]]$/s.exec(text) ?? [];
  // A capital in "Ana (S)" is an initial.
  const unit =
    /^[A-Z]$/.test(bracketed) && !isDuration(before ?? '') ? undefined : secondsPer(bracketed);
  const label = (unit && before ? before : text).replace(/\s*\n\s*/g, ' ');
  const meaning = meaningOf(label);
  const spelt = meaning === 'TIME' ? wordsOf(label).map(secondsPer).find(Boolean) : undefined;
  return { label, meaning, unit: unit ?? spelt };
}

/** Splits "taskName", "task_name" and "Task name" alike. */
export function wordsOf(text: string): string[] {
  const spaced = text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/\bn\.?[º°]/gi, 'no ');
  return fold(spaced).match(/\p{L}+|\d+|#/gu) ?? [];
}

const isDuration = (label: string) => meaningOf(label) === 'TIME';

function meaningOf(label: string): Meaning {
  const all = wordsOf(label);
  const phrase = all.join(' ');
  if (vocabulary.SUCCESSOR_PHRASES.test(phrase)) return 'SUCCESSORS';
  if (vocabulary.PREDECESSOR_PHRASES.test(phrase)) return 'PREDECESSORS';
  if (phrase === 'max' || phrase === 'min') return 'EXTREME';

  const telling = all.filter((word) => !vocabulary.FILLER_WORDS.has(word));
  const words = telling.filter((word) => !secondsPer(word));
  if (words.length === 0) return telling.some((word) => word.length > 2) ? 'TIME' : 'UNKNOWN';

  const meanings = MEANINGS.filter(([, known]) => words.some((word) => known.has(word))).map(
    ([meaning]) => meaning,
  );
  const isAllKnown = words.every((word) => MEANINGS.some(([, known]) => known.has(word)));
  const hasInitial = all.some((word) => word.length === 1 && secondsPer(word));
  if (meanings.includes('WORKER_NAMES') && (!isAllKnown || hasInitial)) return 'WORKER';
  if (isAllKnown) return meanings[0] ?? 'UNKNOWN';
  // "Weight (g)" is no person, but "Ben Price" is.
  const [first = ''] = words;
  if (vocabulary.TOTAL_WORDS.has(first) || vocabulary.ASIDE_WORDS.has(first)) return 'ASIDE';
  return meanings.includes('TIME') ? 'QUALIFIED_TIME' : 'UNKNOWN';
}
