import { fold } from '../names.ts';
import type { Cell } from './sheet.ts';
import { secondsPer } from './units.ts';

export type DecimalMark = 'POINT' | 'COMMA';

/** A time as one cell gives it. What the cell leaves open, the rest of the table may settle. */
export interface Amount {
  readonly kind: 'AMOUNT';
  readonly value: number;
  /** In seconds, if the cell names its unit. */
  readonly unit?: number;
  readonly isEstimate?: boolean;
  /** The decimal mark that `value` was read with. */
  readonly mark?: DecimalMark;
  /** True for 1.250, which with the other decimal mark is a thousand times more. */
  readonly mayBeThousands?: boolean;
  readonly mayBeMistyped?: boolean;
}

const MARKS = {
  CANNOT:
    /^([-‐‑‒–—−]{1,3}|\+?inf(inity|inito)?|∞|no|non|nein|nao|nee|nie|nej|nei|ez|нет|false|falso|cannot( do)?|can['’]?t( do)?|unable|no puede|no pot|no apt[oa])$/,
  CAN: /^(yes|si|sim|oui|ja|ok|true|verdadero|can|puede|apt[oa]|[✓✔☑✅]\ufe0f?)$/,
  CROSS: /^([x×✗✘✕]|❌)$/,
  NOT_MEASURED: /^(\?+|n\/?[ad]|n\.[ad]|null|none|nan|\\n|tbd|not measured|sin medir|pendiente)$/,
} as const;

type Mark = keyof typeof MARKS;
export type TimeCell = Amount | { readonly kind: Mark | 'EMPTY' | 'UNREADABLE' };

const LONGEST_TIME_TEXT = 40;

export function parseTimeCell(cell: Cell): TimeCell {
  if (typeof cell !== 'string') {
    if (cell.type === 'NUMBER')
      return { kind: 'AMOUNT', value: cell.value, isEstimate: cell.isEstimate };
    if (cell.type !== 'DURATION') return { kind: 'UNREADABLE' };
    return { kind: 'AMOUNT', value: cell.seconds, unit: 1, mayBeMistyped: cell.mayBeMistyped };
  }
  if (cell === '') return { kind: 'EMPTY' };
  if (cell.length > LONGEST_TIME_TEXT) return { kind: 'UNREADABLE' };
  const plain = parseNumber(cell);
  if (plain) return plain;

  const text = fold(cell);
  const word = text.replace(/(?<=\p{L})\.$/u, '');
  const mark = (Object.keys(MARKS) as Mark[]).find((name) => MARKS[name].test(word));
  if (mark) return { kind: mark };
  const bare = text.replace(/^[~≈] ?/, '');
  const amount = parseNumber(bare) ?? parseClock(bare) ?? parseWithUnits(bare);
  return amount ? { ...amount, isEstimate: bare !== text } : { kind: 'UNREADABLE' };
}

/** Whether a cell holds a time, or a mark for "cannot do". */
export function readsAsTime(cell: Cell): boolean {
  return ['AMOUNT', 'CANNOT'].includes(parseTimeCell(cell).kind);
}

/** A cell's number at face value, which is enough to spot sums and extremes. */
export function faceValue(cell: Cell): number | undefined {
  const time = parseTimeCell(cell);
  return time.kind === 'AMOUNT' ? time.value * (time.unit ?? 1) : undefined;
}

function parseNumber(signed: string): Amount | undefined {
  const text = signed.replace(/^[-−+]/, '');
  const sign = /^[-−]/.test(signed) ? -1 : 1;
  const amount = (digits: string, mark?: DecimalMark, mayBeThousands = false): Amount => ({
    kind: 'AMOUNT',
    value: sign * Number(digits.replace(',', '.')),
    mark,
    mayBeThousands,
  });

  if (/^\d+\.?$/.test(text)) return amount(text);
  if (/^\d*[.,]\d+$|^\d+([.,]\d+)?e[-+]?\d+$/i.test(text)) {
    return amount(text, markIn(text), /^[1-9]\d{0,2}[.,]\d{3}$/.test(text));
  }
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(text))
    return amount(text.replaceAll(',', ''), 'POINT');
  if (/^[1-9]\d{0,2}(\.\d{3})+(,\d+)?$/.test(text))
    return amount(text.replaceAll('.', ''), 'COMMA');
  if (/^[1-9]\d{0,2}([ '’]\d{3})+([.,]\d+)?$/.test(text))
    return amount(text.replace(/[ '’]/g, ''), markIn(text));
  return undefined;
}

function markIn(text: string): DecimalMark | undefined {
  if (text.includes('.')) return 'POINT';
  return text.includes(',') ? 'COMMA' : undefined;
}

/** m:ss and h:mm:ss. */
function parseClock(text: string): Amount | undefined {
  const [, first, middle, last] =
    /^(\d+):(?:([0-5]?\d):)?([0-5]\d(?:[.,]\d+)?)(?: ?min)?$/.exec(text) ?? [];
  if (!last) return undefined;
  const minutes = middle ? Number(first) * 60 + Number(middle) : Number(first);
  const value = minutes * 60 + Number(last.replace(',', '.'));
  return { kind: 'AMOUNT', value, unit: 1, mark: markIn(last) };
}

/** "15 s", "1.5 min", "1m 30s" and 1'30". */
function parseWithUnits(text: string): Amount | undefined {
  const [, minutes, seconds] =
    /^(\d+) ?(?:m|min|['’′]) ?([0-5]?\d(?:[.,]\d+)?) ?(?:s|se[cg]|"|''|′′|”)$/.exec(text) ?? [];
  if (seconds) {
    return {
      kind: 'AMOUNT',
      value: Number(minutes) * 60 + Number(seconds.replace(',', '.')),
      unit: 1,
    };
  }
  const [, number = '', word = ''] = /^(.*\d) ?(\D+)$/.exec(text) ?? [];
  const amount = parseNumber(number);
  const unit = secondsPer(word.replace('′′', '"'));
  return amount && unit ? { ...amount, unit } : undefined;
}
