const STRUCK = '[…]';

const WORD = String.raw`\p{Lu}[\p{L}\p{M}\p{N}]*`;
const WORD_START = String.raw`(?<![\p{L}\p{M}\p{N}])`;
const WORD_END = String.raw`(?![\p{L}\p{M}\p{N}])`;

const capitalised = new RegExp(WORD_START + WORD, 'gu');
/** Such as "Elena Roig" or "O'Quill", which stand for one person or thing. */
const capitalisedRun = new RegExp(`${WORD_START}${WORD}(?:[ '’-]${WORD})*`, 'gu');
const beforeSentence = /(^|[.!?:\n])[^\p{L}\p{N}]*$/u;

/** They have a capital in the middle of an English sentence too. */
const MONTHS = ['March', 'April', 'May', 'June', 'August'];

const wordsOf = (text: string): string[] => text.match(capitalised) ?? [];

export interface NameRemover {
  /** A stored text or document that holds none of these needs no change. */
  readonly clues: readonly string[];
  readonly removeName: (text: string) => string;
}

/**
 * Takes a worker's name out of free text. That cannot be undone, so whatever may as well be an
 * ordinary word, or part of one of the centre's `otherNames`, stays.
 */
export function nameRemover(name: string, otherNames: readonly string[]): NameRemover {
  // "7" or "A" would strike out more than it hides.
  if (!/\p{L}/u.test(name) || name.length < 2) return { clues: [], removeName: (text) => text };
  const words = wordsOf(name);
  const ambiguous = new Set([...MONTHS, ...otherNames.flatMap(wordsOf)]);
  const telling = words.filter((word) => word.length > 1 && !ambiguous.has(word));
  const withoutWhole = wholeNameRemover(name, otherNames);
  const withoutParts = partRemover(words, telling);
  return {
    // JSON escapes some characters of a name, and what comes before the first of them is enough.
    clues: [name.replace(/["\\].*/, ''), ...telling],
    removeName: (text) => withoutParts(withoutWhole(text)),
  };
}

/** "Ana" goes, but neither from "Banana" nor from a colleague's "Ana Belén". */
function wholeNameRemover(name: string, otherNames: readonly string[]) {
  const longestFirst = [...otherNames.filter((other) => other.includes(name)), name]
    .sort((a, b) => b.length - a.length)
    .map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const pattern = new RegExp(`${WORD_START}(${longestFirst.join('|')})${WORD_END}`, 'gu');
  return (text: string) => text.replace(pattern, (match) => (match === name ? STRUCK : match));
}

/** "Will" and "Long" go where their capital shows that they are a name, and no other's is beside it. */
function partRemover(words: readonly string[], telling: readonly string[]) {
  const isOwn = (some: readonly string[]) =>
    some.every((word) => words.includes(word)) && some.some((word) => telling.includes(word));
  return (text: string) =>
    text.replace(capitalisedRun, (run: string, offset: number) => {
      const [first = '', ...rest] = wordsOf(run);
      const opensSentence = () => beforeSentence.test(text.slice(0, offset));
      if (isOwn([first, ...rest])) return rest.length === 0 && opensSentence() ? run : STRUCK;
      // "Without Will" is the worker. "Mary Long" may be a relative, and "Mary-Will" is somebody else.
      const followsOpening = run[first.length] === ' ' && rest[0] === words[0] && isOwn(rest);
      return followsOpening && opensSentence() ? `${first} ${STRUCK}` : run;
    });
}
