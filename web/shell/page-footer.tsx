import type { ReactNode } from 'react';

/** A bar that stays at the foot of a centre's screen, clear of the navigation. */
export function PageFooter({ children }: { children: ReactNode }) {
  return (
    <div className="h-12 print:hidden">
      <div
        data-page-footer
        className="fixed inset-x-0 bottom-16 z-10 border-t bg-surface shadow-[0_-6px_16px_-10px_rgb(26_41_38/0.3)] md:bottom-0 md:left-23 xl:left-56"
      >
        <div className="mx-auto flex min-h-15 max-w-360 items-center gap-3 px-4 py-2 md:px-7 xl:px-10">
          {children}
        </div>
      </div>
    </div>
  );
}
