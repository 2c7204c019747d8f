import { useLocale, useTranslations } from 'next-intl';
import { type FocusEvent, type KeyboardEvent, useState } from 'react';
import { toast } from '../../kit/index.ts';
import { secondsWriter } from '../../lines/seconds.ts';
import { type Pair, readCell, type Value, writeCell } from './cells.ts';
import type { GridModel } from './model.ts';
import type { Place } from './use-selection.ts';

const PAGE_ROWS = 10;

/** A cell that is being typed in. */
export interface Draft {
  readonly pair: Pair;
  /** What it said when the typing began, which a colleague may change before it ends. */
  readonly from: Value;
  readonly text: string;
  /** Whether it was opened with its old text, in which left and right move the caret. */
  readonly isAmending: boolean;
}

function destination({ key, ctrlKey, metaKey }: KeyboardEvent, { row, column }: Place) {
  const step = ctrlKey || metaKey ? Infinity : 1;
  const places: Partial<Record<string, Place>> = {
    ArrowUp: { row: row - step, column },
    ArrowDown: { row: row + step, column },
    ArrowLeft: { row, column: column - step },
    ArrowRight: { row, column: column + step },
    PageUp: { row: row - PAGE_ROWS, column },
    PageDown: { row: row + PAGE_ROWS, column },
    Home: { row: step === 1 ? row : 0, column: 0 },
    End: { row: step === 1 ? row : Infinity, column: Infinity },
  };
  return places[key];
}

/** A spreadsheet's keys: type to replace, Enter or F2 to amend, Escape to give up. */
export function useEditing({ times, selection, people, isReadOnly }: GridModel) {
  const t = useTranslations('lines.seconds');
  const writeSeconds = secondsWriter(useLocale());
  const [draft, setDraft] = useState<Draft | null>(null);
  const { active, activePair: pair } = selection;

  function begin(typed?: string): void {
    if (isReadOnly) return;
    const from = times.valueAt(pair);
    setDraft({ pair, from, text: typed ?? writeCell(from, writeSeconds), isAmending: !typed });
  }

  /** Saves the draft, or says why it is no time. */
  function commit({ pair, from, text }: Draft): boolean {
    const to = readCell(text);
    if (typeof to === 'string') toast(t(to, { text }), { tone: 'danger' });
    else times.save([{ ...pair, from, to }]);
    return typeof to !== 'string';
  }

  /** A dialog that opens by itself may cut a number short, so that saves nothing. */
  function leave({ relatedTarget }: FocusEvent): void {
    if (draft && !relatedTarget?.closest('[role=alertdialog]')) commit(draft);
    setDraft(null);
  }

  /** Tab runs along the row and on into the next. */
  function afterTab(step: number): Place {
    const index = Math.max(0, active.row * people.length + active.column + step);
    return { row: Math.floor(index / people.length), column: index % people.length };
  }

  function keyInDraft(event: KeyboardEvent, typing: Draft): boolean {
    const step = event.shiftKey ? -1 : 1;
    const staysInText = typing.isAmending && /^(Arrow(Left|Right)|Home|End)$/.test(event.key);
    const exits: Partial<Record<string, Place>> = {
      Escape: active,
      Enter: { ...active, row: active.row + step },
      Tab: afterTab(step),
    };
    const next = exits[event.key] ?? (staysInText ? undefined : destination(event, active));
    if (next && (event.key === 'Escape' || commit(typing))) {
      setDraft(null);
      selection.select(next);
    }
    return next !== undefined;
  }

  function keyOnCell(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    const next = destination(event, active);
    // Windows reports AltGr, which types ~, as Ctrl with Alt.
    const isCommand = event.metaKey || (event.ctrlKey && !event.altKey);
    if (next) (shiftKey ? selection.extend : selection.select)(next);
    else if (isCommand && key === 'a')
      selection.select({ row: 0, column: 0 }, { row: Infinity, column: Infinity });
    else if (isReadOnly) return false;
    else if (isCommand && key === 'z') times.undo();
    else if (key === 'Enter' || key === 'F2') begin();
    else if (key === 'Delete' || key === 'Backspace')
      times.fill(selection.block().flat(), () => null);
    else if (key.length === 1 && key !== ' ' && !isCommand) begin(key);
    else return false;
    return true;
  }

  return {
    draft,
    begin,
    leave,
    type: (text: string) => setDraft(draft && { ...draft, text }),
    onKeyDown(event: KeyboardEvent) {
      if (draft ? keyInDraft(event, draft) : keyOnCell(event)) event.preventDefault();
    },
  };
}
