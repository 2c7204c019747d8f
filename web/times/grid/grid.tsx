import { CircleAlert, UserRound } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import { type MouseEvent, useLayoutEffect, useRef } from 'react';
import type { Task } from '../../lines/index.ts';
import { secondsWriter } from '../../lines/seconds.ts';
import { Cell } from './cell.tsx';
import { keyOf, type Person, writeCell } from './cells.ts';
import type { GridModel } from './model.ts';
import { useClipboard } from './use-clipboard.ts';
import { useEditing } from './use-editing.ts';
import type { Place } from './use-selection.ts';

const COLUMN_REM = 6;

function placeOf({ target }: MouseEvent): Place | null {
  if (!(target instanceof Element) || target instanceof HTMLInputElement) return null;
  const cell = target.closest('td');
  const row = cell?.closest('tr');
  return cell && row ? { row: row.sectionRowIndex, column: cell.cellIndex - 1 } : null;
}

export function Grid({ model }: { model: GridModel }) {
  const { tasks, people, times, selection, isReadOnly } = model;
  const t = useTranslations('times.grid');
  const writeSeconds = secondsWriter(useLocale());
  const table = useRef<HTMLTableElement>(null);
  const editing = useEditing(model);
  const { draft } = editing;
  const activeKey = keyOf(selection.activePair);
  useClipboard(table, model);

  // The focus follows the keys, but a click elsewhere on the page keeps it.
  const followsKeys = useRef(false);
  useLayoutEffect(() => {
    const cell = table.current?.querySelector<HTMLElement>('td[tabindex="0"]');
    if (followsKeys.current && !draft) {
      cell?.focus({ preventScroll: true });
      cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    followsKeys.current = false;
  });

  /** A second click or tap opens the cell, which brings up a tablet's keyboard. */
  function press(event: MouseEvent) {
    const place = placeOf(event);
    if (!place || event.button !== 0) return;
    const isAgain = keyOf(selection.pairAt(place)) === activeKey && !draft && !isReadOnly;
    if (event.shiftKey) selection.extend(place);
    else selection.select(place);
    if (isAgain && !event.shiftKey && table.current?.contains(document.activeElement)) {
      event.preventDefault();
      editing.begin();
    }
  }

  function drag(event: MouseEvent) {
    const place = event.buttons === 1 && !draft && placeOf(event);
    if (!place) return;
    followsKeys.current = true;
    selection.extend(place);
  }

  function cellOf(task: Task, person: Person, isSelected: boolean) {
    const pair = { taskId: task.id, workerId: person.id };
    const value = times.valueAt(pair);
    const time = times.timeAt(pair);
    const editor = draft && keyOf(draft.pair) === keyOf(pair) && (
      <input
        autoFocus
        autoComplete="off"
        enterKeyHint="next"
        aria-label={t('cell', { name: person.name, task: task.name })}
        value={draft.text}
        onChange={({ target }) => editing.type(target.value)}
        onBlur={editing.leave}
        className="w-full text-right text-ink not-italic outline-none! select-text"
      />
    );
    return (
      <Cell
        key={person.id}
        kind={value?.kind ?? 'NOT_MEASURED'}
        text={writeCell(value, writeSeconds)}
        flag={time?.flags.at(-1)}
        isOverride={time?.source === 'OVERRIDE'}
        isActive={keyOf(pair) === activeKey}
        isSelected={isSelected}
        editor={editor || undefined}
      />
    );
  }

  const rows = new Set(selection.rows);
  const columns = new Set(selection.columns);
  const crew = people.filter(({ isGuest }) => !isGuest);
  const ableAt = (taskId: string) =>
    crew.filter(({ id: workerId }) => times.valueAt({ taskId, workerId })?.seconds != null).length;

  return (
    <div className="relative isolate max-h-[max(20rem,100dvh-12rem)] overflow-auto rounded-xl border bg-surface [--task-width:8.5rem] sm:[--task-width:14rem]">
      <table
        ref={table}
        role="grid"
        aria-label={t('label')}
        aria-multiselectable
        aria-readonly={isReadOnly}
        className="min-w-full table-fixed border-separate border-spacing-0 select-none"
        style={{ width: `calc(var(--task-width) + ${people.length * COLUMN_REM}rem)` }}
        onMouseDown={press}
        onMouseOver={drag}
        onKeyDown={(event) => {
          editing.onKeyDown(event);
          followsKeys.current = event.defaultPrevented;
        }}
      >
        <thead className="sticky top-0 z-20 text-sm">
          <tr className="*:h-14 *:border-r *:border-b *:border-b-line-strong *:bg-canvas *:px-2 *:py-1 *:leading-tight *:font-semibold">
            <th scope="col" className="sticky left-0 w-(--task-width) text-left text-muted">
              {t('corner')}
            </th>
            {people.map(({ id, name, isGuest }) => (
              <th key={id} scope="col" title={name} className="text-right">
                <span className="line-clamp-2">{name}</span>
                {isGuest && <span className="text-xs font-normal text-muted">{t('guest')}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {tasks.map((task, row) => (
            <tr key={task.id}>
              <TaskHeader name={task.name} ableCount={ableAt(task.id)} />
              {people.map((person, column) =>
                cellOf(task, person, rows.has(row) && columns.has(column)),
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function TaskHeader({ name, ableCount }: { name: string; ableCount: number }) {
  const t = useTranslations('times.grid');
  const [Icon, tone, note] =
    ableCount === 0
      ? [CircleAlert, 'text-danger', t('nobody')]
      : [UserRound, 'text-warning', t('onlyOne')];
  return (
    <th
      scope="row"
      title={name}
      className="sticky left-0 z-10 border-r border-b border-r-line-strong bg-surface px-2 text-left text-sm leading-tight font-semibold"
    >
      <span className={ableCount < 2 ? 'block truncate' : 'line-clamp-2'}>{name}</span>
      {ableCount < 2 && (
        <span className={`flex items-center gap-1 text-xs ${tone}`}>
          <Icon aria-hidden className="size-3 shrink-0" />
          {note}
        </span>
      )}
    </th>
  );
}
