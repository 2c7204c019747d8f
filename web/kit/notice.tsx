import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

const TONES = {
  neutral: { icon: Info, classes: 'bg-sunken text-muted' },
  brand: { icon: Info, classes: 'bg-brand-soft text-brand' },
  info: { icon: Info, classes: 'bg-info-soft text-info' },
  success: { icon: CircleCheck, classes: 'bg-success-soft text-success' },
  warning: { icon: TriangleAlert, classes: 'bg-warning-soft text-warning' },
  danger: { icon: CircleAlert, classes: 'bg-danger-soft text-danger' },
};

export type Tone = keyof typeof TONES;

interface Toned {
  tone?: Tone;
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

export function Notice({
  tone = 'info',
  icon,
  title,
  action,
  className,
  children,
}: Toned & { title?: string; action?: ReactNode }) {
  const Icon = icon ?? TONES[tone].icon;
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={clsx(
        'flex flex-wrap items-center gap-x-4 gap-y-2 rounded-xl px-4 py-3',
        TONES[tone].classes,
        className,
      )}
    >
      <div className="flex min-w-0 flex-1 basis-64 gap-3">
        <Icon aria-hidden className="mt-0.5 size-5 shrink-0" />
        <div className="min-w-0 flex-1">
          {title && <p className="font-bold">{title}</p>}
          <div className="space-y-1 text-ink">{children}</div>
        </div>
      </div>
      {action}
    </div>
  );
}

export function Badge({ tone = 'neutral', icon: Icon, className, children }: Toned) {
  return (
    <span
      className={clsx(
        'inline-flex items-center gap-1.5 rounded-full px-2.5 py-0.5 text-sm font-semibold',
        TONES[tone].classes,
        className,
      )}
    >
      {Icon && <Icon aria-hidden className="size-3.5 shrink-0" />}
      {children}
    </span>
  );
}
