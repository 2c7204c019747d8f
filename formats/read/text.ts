import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import type { Findings } from '../findings/findings.ts';
import { likeliestCodePage } from './code-page.ts';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const SAMPLE_BYTES = 65_536;

/** The text of a file, in the encoding that is given, marked or most likely. */
export function decode(bytes: Buffer, given: string | undefined, findings: Findings): string {
  if (given !== undefined && !iconv.encodingExists(given)) {
    findings.refuse('UNKNOWN_ENCODING', {}, { name: given });
  }
  const known = given ?? unicodeEncoding(bytes);
  const encoding = known ?? likeliestCodePage(bytes.subarray(0, SAMPLE_BYTES));
  const text = tidy(iconv.decode(bytes, encoding));
  // A stray control character is reported at its cell.
  const start = text.slice(0, 4096);
  const controls = start.match(/(?![\t\n\f\v])[^ -\uffff]/g)?.length ?? 0;
  if (controls > start.length / 50) findings.refuse('NOT_TEXT', {});
  if (!known) {
    refuseDamagedUtf8(bytes, findings);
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

/** Text that was copied with the code fence around it. Its rows keep their numbers. */
export function unfenced(text: string): string {
  const fence = /^```\w*(?=\n)/.exec(text)?.[0];
  const end = text.trimEnd();
  return fence && end.endsWith('\n```') ? end.slice(fence.length, -3) : text;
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

/** UTF-8 with a few broken bytes. Read in any code page, all of its accents would be garbled. */
function refuseDamagedUtf8(bytes: Buffer, findings: Findings): void {
  const text = bytes.toString('utf8', 0, SAMPLE_BYTES);
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  if (count(/[\u0080-\ufffc]/g) <= 2 * count(/\ufffd/g)) return;
  const whole = bytes.toString('utf8');
  findings.refuse('ENCODING_MIXED', { row: rowAt(whole, whole.indexOf('\ufffd')) });
}

export function rowAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}
