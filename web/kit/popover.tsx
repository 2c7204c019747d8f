import clsx from 'clsx';
import * as Aria from 'react-aria-components';

export function Popover({ className, ...props }: Aria.PopoverProps & { className?: string }) {
  return (
    <Aria.Popover
      offset={6}
      {...props}
      className={clsx(
        'max-w-[calc(100vw-1.5rem)] animate-appear overflow-auto rounded-xl border bg-surface p-1.5 text-ink shadow-overlay',
        className,
      )}
    />
  );
}

/** One row of a menu or of a select's list. */
export const OPTION_CLASSES =
  'flex min-h-11 cursor-pointer items-center gap-2.5 rounded-lg px-3 py-1.5 -outline-offset-2! data-disabled:cursor-not-allowed data-disabled:opacity-45 data-focused:bg-brand-soft data-selected:font-semibold';
