import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { Button } from './button.tsx';

interface PagerProps {
  /** The cursor of each page after the first, up to the one on show. */
  cursors: readonly string[];
  nextCursor: string | null;
  onChange: (cursors: string[]) => void;
}

/** Steps through a list that comes newest first. */
export function Pager({ cursors, nextCursor, onChange }: PagerProps) {
  const t = useTranslations('common.pager');
  if (cursors.length === 0 && nextCursor === null) return null;
  return (
    <div className="mt-4 flex justify-between gap-2">
      <Button
        icon={ChevronLeft}
        isDisabled={cursors.length === 0}
        onPress={() => onChange(cursors.slice(0, -1))}
      >
        {t('newer')}
      </Button>
      <Button
        icon={ChevronRight}
        className="flex-row-reverse"
        isDisabled={nextCursor === null}
        onPress={() => onChange(nextCursor ? [...cursors, nextCursor] : [])}
      >
        {t('older')}
      </Button>
    </div>
  );
}
