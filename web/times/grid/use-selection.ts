import { useState } from 'react';
import type { Pair } from './cells.ts';

export interface Place {
  readonly row: number;
  readonly column: number;
}

export type Selection = ReturnType<typeof useSelection>;

type Identified = readonly { readonly id: string }[];

const clamp = (index: number, items: Identified) => Math.max(0, Math.min(index, items.length - 1));

function indexOf(items: Identified, wanted: string | undefined): number {
  return Math.max(
    0,
    items.findIndex(({ id }) => id === wanted),
  );
}

function span(a: number, b: number): number[] {
  return Array.from({ length: Math.abs(a - b) + 1 }, (_, offset) => Math.min(a, b) + offset);
}

/** The active cell and the block around it. It holds ids, so a colleague's new row does not shift it. */
export function useSelection(tasks: Identified, people: Identified) {
  const [ends, setEnds] = useState<{ anchor: Pair; active: Pair } | null>(null);
  const placeOf = (pair: Pair | undefined): Place => ({
    row: indexOf(tasks, pair?.taskId),
    column: indexOf(people, pair?.workerId),
  });
  const pairAt = ({ row, column }: Place): Pair => ({
    taskId: tasks[clamp(row, tasks)]?.id ?? '',
    workerId: people[clamp(column, people)]?.id ?? '',
  });
  const active = placeOf(ends?.active);
  const anchor = placeOf(ends?.anchor);
  const rows = span(anchor.row, active.row);
  const columns = span(anchor.column, active.column);

  return {
    active,
    activePair: pairAt(active),
    rows,
    columns,
    /** The selected cells, row by row. */
    block: () => rows.map((row) => columns.map((column) => pairAt({ row, column }))),
    pairAt,
    select: (to: Place, from = to) => setEnds({ anchor: pairAt(from), active: pairAt(to) }),
    extend: (to: Place) => setEnds({ anchor: pairAt(anchor), active: pairAt(to) }),
  };
}
