import clsx from 'clsx';
import { ArrowLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useId } from 'react';
import { Link } from './link.tsx';

export function usePageTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Taktful`;
  }, [title]);
}

interface Headed {
  description?: ReactNode;
  actions?: ReactNode;
}

interface PageHeaderProps extends Headed {
  title: string;
  back?: { href: string; label: string };
  /** Shown before the title, such as an avatar. */
  leading?: ReactNode;
}

/** Every screen starts with one. It also names the browser's tab. */
export function PageHeader({ title, description, actions, back, leading }: PageHeaderProps) {
  usePageTitle(title);
  return (
    <div className="mb-6">
      {back && (
        <Link
          href={back.href}
          className="inline-flex min-h-9 items-center gap-1.5 rounded-md text-sm font-semibold text-brand hover:underline print:hidden"
        >
          <ArrowLeft aria-hidden className="size-4" />
          {back.label}
        </Link>
      )}
      <div className="flex flex-wrap items-center justify-between gap-x-6 gap-y-3">
        <div className="flex min-w-0 items-center gap-4">
          {leading}
          <div className="min-w-0">
            <h1 className="text-2xl font-bold tracking-tight md:text-3xl">{title}</h1>
            {description && <div className="mt-1 max-w-2xl text-muted">{description}</div>}
          </div>
        </div>
        {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
      </div>
    </div>
  );
}

interface CardProps extends Headed {
  title?: ReactNode;
  headingLevel?: 2 | 3;
  className?: string;
  children?: ReactNode;
}

export function Card({
  title,
  description,
  actions,
  headingLevel = 2,
  className,
  children,
}: CardProps) {
  const id = useId();
  const Heading = `h${headingLevel}` as const;
  return (
    <section
      aria-labelledby={title ? id : undefined}
      className={clsx('min-w-0 rounded-card border bg-surface p-4 shadow-card sm:p-5', className)}
    >
      {title && (
        <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2 not-last:mb-4">
          <div className="min-w-0">
            <Heading id={id} className="text-lg font-bold">
              {title}
            </Heading>
            {description && <div className="text-sm text-muted">{description}</div>}
          </div>
          {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

/** One figure under its name. */
export function Stat({
  label,
  value,
  hint,
}: {
  label: string;
  value: ReactNode;
  hint?: ReactNode;
}) {
  return (
    <dl className="min-w-0">
      <dt className="text-sm text-muted">{label}</dt>
      <dd className="text-2xl font-bold tracking-tight">{value}</dd>
      {hint && <dd className="text-sm text-muted">{hint}</dd>}
    </dl>
  );
}

export function Disclosure({ title, children }: { title: string; children: ReactNode }) {
  return (
    <details className="group/details">
      <summary className="flex min-h-11 w-fit cursor-pointer list-none items-center gap-1.5 rounded-md text-sm font-semibold text-brand">
        <ChevronRight
          aria-hidden
          className="size-4 shrink-0 transition-transform group-open/details:rotate-90"
        />
        {title}
      </summary>
      {children}
    </details>
  );
}
