import { Pin, PinOff, UserRoundMinus, X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button, IconButton } from '../../kit/index.ts';
import { useBoard } from './board.ts';
import { move, type Piece, stationOf } from './moves.ts';

/** Says what has been picked up, and what else can be done with it. */
export function Hand({ piece }: { piece: Piece }) {
  const t = useTranslations('today.editor');
  const { names, check, hold, putDown, pinned, togglePins } = useBoard();
  const { stations } = check.plan;
  const isPlaced = stationOf(stations, piece) !== undefined;
  const isPinned = pinned.includes(piece.id);
  return (
    <div className="flex flex-wrap items-center justify-end gap-2 rounded-xl bg-brand-soft py-1.5 pr-1.5 pl-4">
      <p role="status" className="min-w-0 flex-1 basis-56 font-semibold">
        {t(`holding.${piece.kind}`, { name: names[piece.kind](piece.id).name })}
      </p>
      {isPlaced && (
        <Button size="small" icon={isPinned ? PinOff : Pin} onPress={() => togglePins([piece.id])}>
          {t(isPinned ? 'unpin' : `pin.${piece.kind}`)}
        </Button>
      )}
      {isPlaced && piece.kind === 'worker' && (
        <Button
          size="small"
          icon={UserRoundMinus}
          onPress={() => putDown(move(stations, piece, null))}
        >
          {t('takeOff')}
        </Button>
      )}
      <IconButton size="small" icon={X} label={t('letGo')} onPress={() => hold(null)} />
    </div>
  );
}
