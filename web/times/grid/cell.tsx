import clsx from 'clsx';
import { Ban, Lock } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { memo, type ReactNode } from 'react';
import type { TaskTimeFlag, TaskTimeKind } from '../../generated/graphql.ts';
import { FLAG_ICONS } from '../time-value.tsx';

export const KIND_CLASSES = {
  MEASURED: '',
  ESTIMATED: 'bg-info-soft text-info italic',
  CANNOT_DO: 'bg-sunken text-muted',
  NOT_MEASURED: 'text-muted',
};

interface FaceProps {
  kind: TaskTimeKind | 'NOT_MEASURED';
  /** The time, as it is typed. */
  text: string;
  flag?: TaskTimeFlag;
  isOverride?: boolean;
}

/** What a cell shows, which is never told by colour alone. The legend uses it too. */
function Face({ kind, text, flag, isOverride }: FaceProps) {
  const t = useTranslations('times');
  const Flag = flag && FLAG_ICONS[flag];
  const notes = [
    kind !== 'MEASURED' && t(`kinds.${kind}`),
    isOverride && t('overridden'),
    flag && t(`flags.${flag}`),
  ].filter(Boolean);
  if (notes.length === 0) return text;
  return (
    <span className="relative flex items-center justify-end gap-1">
      {Flag && <Flag aria-hidden className="size-4 shrink-0 text-warning" />}
      {isOverride && <Lock aria-hidden className="size-3.5 shrink-0 text-muted" />}
      {kind === 'CANNOT_DO' ? <Ban aria-hidden className="size-4" /> : text}
      <span className="sr-only"> {notes.join(', ')}</span>
    </span>
  );
}

interface CellProps extends FaceProps {
  isActive: boolean;
  isSelected: boolean;
  /** The input, while the cell is typed in. */
  editor?: ReactNode;
}

/** It takes only plain values, so that a keystroke draws two cells and not thousands. */
export const Cell = memo(function Cell({ isActive, isSelected, editor, ...face }: CellProps) {
  return (
    <td
      role="gridcell"
      tabIndex={isActive ? 0 : -1}
      aria-selected={isSelected}
      className={clsx(
        'h-10 cursor-cell scroll-mt-16 lg:scroll-mb-6 scroll-ml-(--task-width) border-r border-b px-2 text-right whitespace-nowrap tabular-nums -outline-offset-2!',
        face.flag && face.kind === 'MEASURED' ? 'bg-warning-soft' : KIND_CLASSES[face.kind],
        isSelected && 'shadow-[inset_0_0_0_3rem_rgb(23_101_92/0.08)]',
        isActive && 'outline-2 outline-brand',
      )}
    >
      {editor ?? <Face {...face} />}
    </td>
  );
});
