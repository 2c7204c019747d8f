import type { Place } from '../findings/place.ts';
import { checkSeconds } from '../read/checks.ts';
import type { Context } from '../read/options.ts';
import type { Column } from './columns.ts';
import { cellAt, textOf, type Row } from './sheet.ts';
import { parseTimeCell, type Amount, type DecimalMark } from './time-cell.ts';

/** Null seconds are "cannot do". A cell that gives no task time at all is "not measured". */
export interface TaskTime {
  readonly seconds: number | null;
  readonly isEstimate?: boolean;
}

/** A title or note that speaks of minutes, and so casts doubt on plain numbers. */
export interface UnitHint {
  readonly text: string;
  readonly place: Place;
}

/** Reads time cells in the light of the whole table, and asks about what stays open. */
export class TimeReader {
  readonly #context: Context;
  readonly #hint: UnitHint | undefined;
  readonly #findMark: () => DecimalMark | null;
  #mark: DecimalMark | null | undefined;

  constructor(
    rows: readonly Row[],
    columns: readonly Column[],
    hint: UnitHint | undefined,
    context: Context,
  ) {
    this.#context = context;
    this.#hint = hint;
    this.#findMark = () => decimalMarkOf(rows, columns);
  }

  /** A mark for "can do" takes the standard time, as an estimate. */
  read(row: Row, column: Column, standardTime?: number): TaskTime | undefined {
    const { findings, questions } = this.#context;
    const cell = cellAt(row, column.column);
    const text = textOf(cell);
    const place = { row: row.number, column: column.column, heading: column.heading };
    const time = parseTimeCell(cell);
    if (time.kind === 'AMOUNT') return this.#amount(time, text, place, column.unit);

    switch (time.kind === 'CROSS' ? questions.ask('xMark', text, place) : time.kind) {
      case 'CANNOT':
        return { seconds: null };
      case 'CAN':
        if (standardTime !== undefined) return { seconds: standardTime, isEstimate: true };
        findings.warnOnce('CAN_WITHOUT_TIME', place, { text });
        return undefined;
      case 'NOT_MEASURED':
        findings.warnOnce('TAKEN_AS_NOT_MEASURED', place, { text });
        return undefined;
      case 'UNREADABLE':
        if (typeof cell !== 'string' && cell.type === 'FORMULA_WITHOUT_VALUE')
          findings.error(cell.type, place);
        else findings.error('NOT_A_TIME', place, { text });
        return undefined;
      default:
        return undefined;
    }
  }

  #amount(amount: Amount, text: string, place: Place, columnUnit?: number): TaskTime | undefined {
    const { findings, questions } = this.#context;
    let { value } = amount;
    if (amount.mayBeThousands) {
      if (this.#mark === undefined) this.#mark = this.#findMark();
      const mark = this.#mark ?? questions.ask('decimalMark', text, place);
      if (!mark) return undefined;
      if (mark !== amount.mark) value *= 1000;
    }
    if (amount.mayBeMistyped) {
      const clock = questions.ask('clock', text, place);
      if (!clock) return undefined;
      if (clock === 'MINUTES_SECONDS') value /= 60;
    }
    const unit = amount.unit ?? columnUnit ?? this.#plainUnit();
    const seconds = checkSeconds(value * unit, text, place, findings);
    return seconds === undefined ? undefined : { seconds, isEstimate: amount.isEstimate };
  }

  #plainUnit(): number {
    const { options, questions } = this.#context;
    const unit = this.#hint
      ? questions.ask('unit', this.#hint.text, this.#hint.place)
      : options.answers?.unit;
    return unit === 'MINUTES' ? 60 : 1;
  }
}

/** The decimal mark that all of the table's unambiguous numbers agree on, if there is one. */
function decimalMarkOf(rows: readonly Row[], columns: readonly Column[]): DecimalMark | null {
  const marks = new Set<DecimalMark>();
  for (const row of rows) {
    for (const { column } of columns) {
      const time = parseTimeCell(cellAt(row, column));
      if (time.kind === 'AMOUNT' && time.mark && !time.mayBeThousands) marks.add(time.mark);
    }
  }
  const [mark = null] = marks;
  return marks.size === 1 ? mark : null;
}
