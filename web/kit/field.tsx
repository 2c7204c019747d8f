import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import * as Aria from 'react-aria-components';

export interface FieldProps {
  label: string;
  /** Keeps the label for screen readers only. */
  isLabelHidden?: boolean;
  description?: ReactNode;
  /** Marks the field as invalid. Inside a Form, `errors` does this by the field's name. */
  error?: string;
  className?: string;
}

/** The React Aria props of a field, without those that the kit sets. */
export type PropsOf<Base, Replaced extends string = never> = FieldProps &
  Omit<Base, keyof FieldProps | 'children' | Replaced>;

/** Splits a field's props into those of its React Aria root and those of its Labelled content. */
export function splitField<Props extends FieldProps>(props: Props) {
  const { label, isLabelHidden, description, error, className, ...rest } = props;
  return {
    root: {
      ...rest,
      ...(error ? { isInvalid: true } : {}),
      className: clsx('flex min-w-0 flex-col gap-1.5', className),
    },
    labels: { label, isLabelHidden, description, error },
  };
}

export function Labelled(props: FieldProps & { children: ReactNode }) {
  const t = useTranslations('common.field');
  // The browser's own messages would be in the browser's language, not the chosen one.
  function explain({ validationDetails, validationErrors }: Aria.ValidationResult) {
    if (validationDetails.valueMissing) return t('required');
    return validationDetails.typeMismatch ? t('malformed') : validationErrors.join(' ');
  }
  return (
    <>
      <Aria.Label className={props.isLabelHidden ? 'sr-only' : 'text-sm font-semibold'}>
        {props.label}
      </Aria.Label>
      {props.children}
      {props.description && (
        <Aria.Text slot="description" className="text-sm text-muted">
          {props.description}
        </Aria.Text>
      )}
      <Aria.FieldError className="text-sm font-semibold text-danger">
        {props.error ?? explain}
      </Aria.FieldError>
    </>
  );
}
