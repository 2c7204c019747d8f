import { useTranslations } from 'next-intl';
import { useBoard, useDropTarget } from './board.ts';
import { move, type Piece, stationOf } from './moves.ts';
import { PieceButton } from './piece-button.tsx';

/** The people and tasks that are at no station. */
export function Bench() {
  const t = useTranslations('today.editor');
  const { problem, check, held, putDown } = useBoard();
  const { stations } = check.plan;
  const dropTarget = useDropTarget(held && (() => putDown(move(stations, held, null))));
  const pieces = [
    ...problem.workers.map(({ id }): Piece => ({ kind: 'worker', id })),
    ...problem.tasks.map(({ id }): Piece => ({ kind: 'task', id })),
  ].filter((piece) => !stationOf(stations, piece));
  if (pieces.length === 0) return null;
  return (
    <div
      role="group"
      aria-label={t('bench')}
      {...dropTarget}
      className="col-span-full rounded-xl bg-sunken p-2 data-over:focus-ring"
    >
      <h3 className="px-2 py-1 text-sm font-semibold text-muted">{t('bench')}</h3>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(12rem,1fr))] gap-1">
        {pieces.map((piece) => (
          <PieceButton key={piece.id} piece={piece} />
        ))}
      </div>
    </div>
  );
}
