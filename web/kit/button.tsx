import clsx from 'clsx';
import { LoaderCircle, type LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import { Link } from './link.tsx';

const VARIANTS = {
  primary: 'border-transparent bg-brand text-white hover:bg-brand-strong',
  secondary: 'border-line-strong/60 bg-surface text-ink hover:bg-canvas',
  quiet: 'border-transparent text-brand hover:bg-brand/10',
  danger: 'border-transparent bg-danger text-white hover:brightness-90',
};
const SIZES = {
  small: 'min-h-9 gap-1.5 px-3 text-sm',
  medium: 'min-h-11 gap-2 px-4',
  large: 'min-h-14 gap-2.5 px-6 text-lg',
};

interface Look {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
}

function classesOf({ variant = 'secondary', size = 'medium', className }: Look) {
  return clsx(
    'inline-flex cursor-pointer items-center justify-center rounded-control border py-1 leading-tight font-semibold transition-colors print:hidden',
    'data-disabled:cursor-not-allowed data-disabled:opacity-45 data-pending:cursor-progress',
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}

type ButtonProps = Omit<Aria.ButtonProps, keyof Look> & Look;

export function Button({ variant, size, icon, className, children, ...props }: ButtonProps) {
  const Icon = props.isPending ? LoaderCircle : icon;
  return (
    <Aria.Button {...props} className={classesOf({ variant, size, className })}>
      {Icon && (
        <Icon
          aria-hidden
          className={clsx('size-[1.15em] shrink-0', props.isPending && 'animate-spin')}
        />
      )}
      {children}
    </Aria.Button>
  );
}

type LinkButtonProps = Omit<ComponentProps<'a'>, keyof Look> & Look & { href: string };

/** A link that looks like a button. With `download` it fetches a file instead of a screen. */
export function LinkButton({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: LinkButtonProps) {
  const Anchor = props.download === undefined ? Link : 'a';
  return (
    <Anchor {...props} className={classesOf({ variant, size, className })}>
      {Icon && <Icon aria-hidden className="size-[1.15em] shrink-0" />}
      {children}
    </Anchor>
  );
}

type IconButtonProps = Omit<ButtonProps, 'children'> & { icon: LucideIcon; label: string };

export function IconButton({ label, variant = 'quiet', className, ...props }: IconButtonProps) {
  const square = props.size === 'small' ? 'w-9' : 'w-11';
  return (
    <Aria.TooltipTrigger delay={600}>
      <Button
        {...props}
        variant={variant}
        aria-label={label}
        className={clsx('shrink-0 px-0!', square, className)}
      />
      <Aria.Tooltip offset={6} className="rounded-md bg-ink px-2 py-1 text-sm text-white">
        {label}
      </Aria.Tooltip>
    </Aria.TooltipTrigger>
  );
}
