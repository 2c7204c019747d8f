import clsx from 'clsx';
import { X } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type ReactNode, useTransition } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button.tsx';
import { Actions } from './form.tsx';

const WIDTHS = { medium: 'max-w-lg', large: 'max-w-3xl', full: 'max-w-7xl sm:self-start' };

interface DialogProps {
  title: string;
  onClose: () => void;
  size?: keyof typeof WIDTHS;
  role?: 'dialog' | 'alertdialog';
  /** Stays in view while the content scrolls. */
  footer?: ReactNode;
  children: ReactNode;
}

/** A sheet on a phone, a window elsewhere. A stray tap outside does not discard what was typed. */
export function Dialog({ title, onClose, size = 'medium', role, footer, children }: DialogProps) {
  const t = useTranslations('common');
  return (
    <Aria.ModalOverlay
      isOpen
      onOpenChange={onClose}
      className="fixed inset-0 z-40 flex items-end justify-center bg-ink/45 sm:items-center sm:p-6"
    >
      <Aria.Modal
        className={clsx(
          'max-h-[92dvh] w-full animate-appear overflow-y-auto rounded-t-card bg-surface shadow-overlay sm:rounded-card',
          WIDTHS[size],
        )}
      >
        <Aria.Dialog role={role} className="flex flex-col gap-4 p-5 outline-none sm:p-6">
          <div className="flex items-start justify-between gap-3">
            <Aria.Heading slot="title" className="min-w-0 pt-1 text-xl font-bold">
              {title}
            </Aria.Heading>
            <Button
              variant="quiet"
              size="small"
              icon={X}
              aria-label={t('close')}
              onPress={onClose}
              className="-mr-2"
            />
          </div>
          {children}
          {footer && (
            <div className="sticky bottom-0 -mx-5 -mb-5 space-y-2 border-t bg-surface px-5 py-3 sm:-mx-6 sm:-mb-6 sm:px-6">
              {footer}
            </div>
          )}
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}

interface ConfirmDialogProps extends Omit<DialogProps, 'size' | 'role'> {
  confirmLabel: string;
  /** The dialog shows progress until this settles, and then closes. */
  onConfirm: () => unknown;
  variant?: 'danger' | 'primary';
}

export function ConfirmDialog({
  confirmLabel,
  onConfirm,
  variant = 'danger',
  children,
  ...props
}: ConfirmDialogProps) {
  const t = useTranslations('common');
  const [isPending, startTransition] = useTransition();
  async function confirm() {
    await onConfirm();
    props.onClose();
  }
  return (
    <Dialog {...props} role="alertdialog">
      <div className="space-y-3">{children}</div>
      <Actions>
        <Button onPress={props.onClose}>{t('cancel')}</Button>
        <Button variant={variant} isPending={isPending} onPress={() => startTransition(confirm)}>
          {confirmLabel}
        </Button>
      </Actions>
    </Dialog>
  );
}
