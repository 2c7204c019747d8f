import clsx from 'clsx';
import { CloudAlert, LoaderCircle, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button.tsx';

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  /** What to do next. */
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon: Icon, title, children, action }: EmptyStateProps) {
  return (
    <div className="flex flex-col items-center rounded-card border border-dashed border-line-strong/60 px-6 py-12 text-center">
      <span className="mb-4 grid size-14 place-items-center rounded-2xl bg-brand-soft text-brand">
        <Icon aria-hidden className="size-7" />
      </span>
      <p className="text-lg font-bold">{title}</p>
      <div className="mt-1 max-w-md text-muted">{children}</div>
      {action && <div className="mt-5 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function Loading({ label }: { label?: string }) {
  const t = useTranslations('common');
  return (
    <div
      role="status"
      data-loading
      className="flex items-center justify-center gap-3 py-16 text-muted"
    >
      <LoaderCircle aria-hidden className="size-5 animate-spin" />
      {label ?? t('loading')}
    </div>
  );
}

export function ErrorState({
  children,
  onRetry,
}: {
  children?: ReactNode;
  onRetry?: () => unknown;
}) {
  const t = useTranslations('common');
  return (
    <div role="alert">
      <EmptyState
        icon={CloudAlert}
        title={t('failed')}
        action={onRetry && <Button onPress={() => onRetry()}>{t('retry')}</Button>}
      >
        {children ?? t('errors.UNEXPECTED')}
      </EmptyState>
    </div>
  );
}

interface ProgressBarProps {
  label: string;
  /** From 0 to 1. Without it, the bar only shows that work goes on. */
  share?: number | null;
  className?: string;
}

export function ProgressBar({ label, share, className }: ProgressBarProps) {
  return (
    <Aria.ProgressBar
      aria-label={label}
      isIndeterminate={share == null}
      value={100 * (share ?? 0)}
      className={clsx('h-1.5 overflow-hidden rounded-full bg-brand-soft', className)}
    >
      {({ percentage }) => (
        <div
          className={clsx(
            'h-full rounded-full bg-brand transition-[width]',
            share == null && 'animate-sweep',
          )}
          style={{ width: `${percentage ?? 33}%` }}
        />
      )}
    </Aria.ProgressBar>
  );
}
