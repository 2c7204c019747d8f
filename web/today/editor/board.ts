import { createContext, type DragEvent, use, useState } from 'react';
import type { PlanCheck } from '../../../solver/checker/index.ts';
import type { Problem } from '../../../solver/model/problem.ts';
import type { Station } from '../../../solver/model/plan.ts';
import type { Names } from '../../plans/index.ts';
import type { Piece } from './moves.ts';

/** What every part of the editor sees and can do. */
export interface Board {
  readonly problem: Problem;
  readonly names: Names;
  readonly check: PlanCheck;
  /** The piece that has been picked up, by a click or a drag. */
  readonly held: Piece | null;
  readonly hold: (piece: Piece | null) => void;
  /** Ends the move of the held piece with these stations. */
  readonly putDown: (stations: readonly Station[]) => void;
  /** The piece that was put down last, which takes the focus. */
  readonly lastMoved: Piece | null;
  readonly pinned: readonly string[];
  readonly togglePins: (ids: readonly string[]) => void;
}

export const BoardContext = createContext<Board | null>(null);

export function useBoard(): Board {
  const board = use(BoardContext);
  if (!board) throw new Error('useBoard needs a PlanEditor above it.');
  return board;
}

/** Props that make an element take the dragged piece. With null it takes nothing. */
export function useDropTarget(onDrop: (() => void) | null) {
  const [isOver, setIsOver] = useState(false);
  if (!onDrop) return {};
  function take(event: DragEvent, isStillOver: boolean) {
    event.preventDefault();
    event.stopPropagation();
    setIsOver(isStillOver);
  }
  return {
    'data-over': isOver || undefined,
    onDragEnter: (event: DragEvent) => take(event, true),
    onDragOver: (event: DragEvent) => take(event, true),
    onDragLeave: () => setIsOver(false),
    onDrop: (event: DragEvent) => {
      take(event, false);
      onDrop();
    },
  };
}
