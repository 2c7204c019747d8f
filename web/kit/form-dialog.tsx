import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { Actions, Form, type FormError } from './form.tsx';

interface FormDialogProps {
  title: string;
  /** "Save", unless given. */
  submitLabel?: string;
  /** For what cannot be undone. */
  isDanger?: boolean;
  isSubmitDisabled?: boolean;
  action: { errors: readonly FormError[]; isPending: boolean };
  onSubmit: () => unknown;
  onClose: () => void;
  children: ReactNode;
}

export function FormDialog(props: FormDialogProps) {
  const { title, submitLabel, isDanger, isSubmitDisabled, action, onSubmit, onClose, children } =
    props;
  const t = useTranslations('common');
  return (
    <Dialog title={title} role={isDanger ? 'alertdialog' : 'dialog'} onClose={onClose}>
      <Form onSubmit={onSubmit} errors={action.errors}>
        {children}
        <Actions>
          <Button onPress={onClose}>{t('cancel')}</Button>
          <Button
            type="submit"
            variant={isDanger ? 'danger' : 'primary'}
            isDisabled={isSubmitDisabled}
            isPending={action.isPending}
          >
            {submitLabel ?? t('save')}
          </Button>
        </Actions>
      </Form>
    </Dialog>
  );
}
