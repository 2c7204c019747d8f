import clsx from 'clsx';

/** Three stations of different tasks, level under the cycle time. */
export function Logo({ className, nameClassName }: { className?: string; nameClassName?: string }) {
  return (
    <span
      className={clsx(
        'inline-flex items-center gap-2.5 text-2xl font-extrabold tracking-tight',
        className,
      )}
    >
      <svg aria-hidden viewBox="5 6 22 21" className="size-7 shrink-0 fill-current">
        <path d="M6 8h20" strokeWidth="2" strokeLinecap="round" className="stroke-accent" />
        <rect x="6" y="12" width="5.5" height="5" rx="1.2" />
        <rect x="6" y="18.5" width="5.5" height="7.5" rx="1.2" />
        <rect x="13.25" y="12" width="5.5" height="9" rx="1.2" />
        <rect x="13.25" y="22.5" width="5.5" height="3.5" rx="1.2" />
        <rect x="20.5" y="12" width="5.5" height="3" rx="1.2" />
        <rect x="20.5" y="16.5" width="5.5" height="9.5" rx="1.2" />
      </svg>
      <span className={nameClassName}>Taktful</span>
    </span>
  );
}
