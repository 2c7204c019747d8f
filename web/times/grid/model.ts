import type { Task } from '../../lines/index.ts';
import type { Person } from './cells.ts';
import type { Selection } from './use-selection.ts';
import type { Times } from './use-times.ts';

/** What the parts of the grid share: its rows, columns, cells and selection. */
export interface GridModel {
  tasks: readonly Task[];
  people: readonly Person[];
  times: Times;
  selection: Selection;
  isReadOnly: boolean;
}
