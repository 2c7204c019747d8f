import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Findings } from '../findings/findings.ts';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** What Excel saves as "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" in western Europe. */
const LEGACY_ENCODINGS = ['windows-1252', 'macintosh', 'cp850'] as const;
const LIKELY_CHARACTERS = /[áéíóúñçàèòüäößãõâêôïÁÉÍÓÚÑ]|(?<!\p{L})[–—](?!\p{L})/gu;
const SAMPLE_BYTES = 65_536;

/** The text of a file, in the encoding that is given, marked or most likely. */
export function decode(bytes: Buffer, given: string | undefined, findings: Findings): string {
  if (given !== undefined && !iconv.encodingExists(given)) {
    findings.refuse('UNKNOWN_ENCODING', {}, { name: given });
  }
  const known = given ?? unicodeEncoding(bytes);
  const encoding = known ?? likeliestLegacyEncoding(bytes.subarray(0, SAMPLE_BYTES));
  const text = tidy(iconv.decode(bytes, encoding));
  if (/(?![\t\n\f\v])[^ -\uffff]/.test(text.slice(0, 4096))) findings.refuse('NOT_TEXT', {});
  if (!known) {
    const at = text.search(/[^\s -~]/);
    const around = text.slice(Math.max(0, at - 20), at + 20);
    const word = /[^\s,;"]*[^\s -~][^\s,;"]*/.exec(around)?.[0] ?? '';
    findings.warn('ENCODING_ASSUMED', {}, { name: encoding, text: word });
  }
  return text;
}

/** One form of line end and of each accented letter, without the marks that open and end files. */
export function tidy(text: string): string {
  const unmarked = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return unmarked
    .replace(/^\ufeff+/, '')
    .replace(/\r\r?\n?/g, (end) => (end === '\r\r' ? '\n\n' : '\n'))
    .normalize('NFC');
}

function unicodeEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Without a mark, UTF-16 shows in the zero half of its first two Latin letters.
  if (/^(?!00)..00(?!00)..00/.test(start)) return 'utf-16le';
  if (/^00(?!00)..00(?!00)../.test(start)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : undefined;
}

function likeliestLegacyEncoding(sample: Buffer): string {
  const likelihood = (encoding: string) =>
    iconv.decode(sample, encoding).match(LIKELY_CHARACTERS)?.length ?? 0;
  return LEGACY_ENCODINGS.reduce((best, next) =>
    likelihood(next) > likelihood(best) ? next : best,
  );
}
