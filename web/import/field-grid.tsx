import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Button } from '../kit/index.ts';

const SHOWN_AT_FIRST = 16;

interface FieldGridProps<Item> {
  items: readonly Item[];
  /** Such an item is shown, however far down the list it is. */
  needsAttention: (item: Item) => boolean;
  children: (item: Item) => ReactNode;
}

/** A field for each column or person, of which a file may have hundreds. */
export function FieldGrid<Item>({ items, needsAttention, children }: FieldGridProps<Item>) {
  const t = useTranslations('import');
  const [showsAll, setShowsAll] = useState(false);
  const shown = items.filter(
    (item, index) => showsAll || index < SHOWN_AT_FIRST || needsAttention(item),
  );
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(13.5rem,1fr))] gap-4 wrap-anywhere">
      {shown.map(children)}
      {shown.length < items.length && (
        <Button variant="quiet" className="col-span-full w-fit" onPress={() => setShowsAll(true)}>
          {t('problems.more', { count: items.length - shown.length })}
        </Button>
      )}
    </div>
  );
}
