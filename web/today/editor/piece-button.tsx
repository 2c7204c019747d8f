import clsx from 'clsx';
import { CircleAlert, GripVertical, Pin } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useEffect, useRef } from 'react';
import { Avatar } from '../../kit/index.ts';
import { useBoard, useDropTarget } from './board.ts';
import { isSame, type Piece, swap } from './moves.ts';
import { concerns } from './offers.ts';

/** A task or a person, to be picked up by a click, a key or a drag. */
export function PieceButton({ piece, detail }: { piece: Piece; detail?: string }) {
  const t = useTranslations('today.editor');
  const { problem, names, check, held, hold, putDown, lastMoved, pinned } = useBoard();
  const { name, pictureUrl } = names[piece.kind](piece.id);
  const isHeld = isSame(held, piece);
  const isFaulty = check.violations.some((violation) => concerns(problem, violation, piece));
  const isWorker = piece.kind === 'worker';

  const swapWithHeld =
    isWorker && held?.kind === 'worker' && !isHeld
      ? () => putDown(swap(check.plan.stations, held.id, piece.id))
      : null;
  const dropTarget = useDropTarget(swapWithHeld);

  // A moved piece is drawn anew at its station, so the keyboard's place would be lost.
  const button = useRef<HTMLButtonElement>(null);
  const arrival = isSame(lastMoved, piece) ? lastMoved : null;
  useEffect(() => {
    if (arrival) button.current?.focus();
  }, [arrival]);

  return (
    <button
      ref={button}
      type="button"
      aria-pressed={isHeld}
      draggable
      onDragStart={({ dataTransfer }) => {
        dataTransfer.setData('application/x-piece', piece.id);
        hold(piece);
      }}
      onDragEnd={() => hold(null)}
      onClick={swapWithHeld ?? (() => hold(isHeld ? null : piece))}
      {...dropTarget}
      className={clsx(
        'flex min-h-11 w-full cursor-grab scroll-my-36 items-center gap-2 rounded-lg border px-2 py-1 text-left leading-tight data-over:focus-ring',
        isWorker ? 'font-bold' : 'text-sm',
        isHeld && 'border-brand bg-brand text-white',
        !isHeld && isFaulty && 'border-danger bg-danger-soft',
        !isHeld && !isFaulty && 'border-transparent hover:border-brand',
        !isHeld && !isFaulty && !isWorker && 'bg-brand-soft',
      )}
    >
      {isWorker ? (
        <Avatar name={name} pictureUrl={pictureUrl} size="small" />
      ) : (
        <GripVertical aria-hidden className="-mx-1 size-4 shrink-0 opacity-50" />
      )}
      <span className="min-w-0 flex-1">{name}</span>
      {pinned.includes(piece.id) && (
        <Pin role="img" aria-label={t('pinned')} className="size-4 shrink-0 fill-current" />
      )}
      {isFaulty && (
        <CircleAlert
          role="img"
          aria-label={t('faulty')}
          className={clsx('size-4 shrink-0', !isHeld && 'text-danger')}
        />
      )}
      {detail && <span className="shrink-0 text-sm font-normal tabular-nums">{detail}</span>}
    </button>
  );
}
