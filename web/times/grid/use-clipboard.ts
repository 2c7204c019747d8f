import { useLocale, useTranslations } from 'next-intl';
import { type RefObject, useEffect, useEffectEvent } from 'react';
import { toast } from '../../kit/index.ts';
import { secondsWriter } from '../../lines/seconds.ts';
import { type Edit, readBlock, writeCell } from './cells.ts';
import type { GridModel } from './model.ts';

/** Copies and pastes while a cell of `grid` has the focus. A paste is taken whole or not at all. */
export function useClipboard(grid: RefObject<HTMLElement | null>, model: GridModel): void {
  const { tasks, people, times, selection, isReadOnly } = model;
  const t = useTranslations();
  const writeSeconds = secondsWriter(useLocale());

  function copied(): string {
    return selection
      .block()
      .map((row) => row.map((pair) => writeCell(times.valueAt(pair), writeSeconds)).join('\t'))
      .join('\n');
  }

  /** Returns what is wrong, if anything. */
  function paste(clipboard: string): string | undefined {
    let block = readBlock(clipboard);
    const [only, ...more] = block.flat();
    if (only && more.length === 0) block = selection.block().map((row) => row.map(() => only));
    const [top = 0, left = 0] = [selection.rows[0], selection.columns[0]];
    const width = block.reduce((widest, { length }) => Math.max(widest, length), 0);

    const edits: Edit[] = [];
    for (const [down, row] of block.entries()) {
      for (const [across, { text, value }] of row.entries()) {
        const [task, person] = [tasks[top + down], people[left + across]];
        if (!task || !person)
          return t('times.paste.tooLarge', { rows: block.length, columns: width });
        if (typeof value === 'string') {
          const fault = t(`lines.seconds.${value}`, { text: text.slice(0, 40) });
          return t('times.paste.badCell', { task: task.name, name: person.name, fault });
        }
        const pair = { taskId: task.id, workerId: person.id };
        edits.push({ ...pair, from: times.valueAt(pair), to: value });
      }
    }
    times.save(edits);
    selection.select(
      { row: top, column: left },
      { row: top + block.length - 1, column: left + width - 1 },
    );
    return undefined;
  }

  // Browsers send these events to the document unless the focus is in something editable.
  const handle = useEffectEvent((event: ClipboardEvent) => {
    const focused = document.activeElement;
    if (!(focused instanceof HTMLTableCellElement) || !grid.current?.contains(focused)) return;
    event.preventDefault();
    if (event.type === 'copy') return event.clipboardData?.setData('text/plain', copied());
    const clipboard = event.clipboardData?.getData('text/plain');
    const fault = clipboard && !isReadOnly && paste(clipboard);
    if (fault) toast(fault, { tone: 'danger' });
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'paste'] as const) {
      document.addEventListener(type, (event) => handle(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
}
