import clsx from 'clsx';
import { type ReactNode, useMemo } from 'react';
import * as Aria from 'react-aria-components';
import { Notice } from './notice.tsx';

export interface FormError {
  /** The `name` of the field that it is about, if any. */
  field: string | null;
  text: string;
}

interface FormProps {
  onSubmit: () => unknown;
  errors?: readonly FormError[];
  className?: string;
  children: ReactNode;
}

/** Lists every error above the fields, so that none is lost, and marks the fields that they name. */
export function Form({ onSubmit, errors, className, children }: FormProps) {
  const byField = useMemo(
    () =>
      Object.fromEntries(
        (errors ?? []).flatMap(({ field, text }) => (field ? [[field, text]] : [])),
      ),
    [errors],
  );
  return (
    <Aria.Form
      validationErrors={byField}
      className={clsx('flex flex-col gap-4', className)}
      onSubmit={(event) => {
        event.preventDefault();
        // React bubbles events out of portals, so a dialog's form would submit the page's too.
        event.stopPropagation();
        onSubmit();
      }}
    >
      {errors && errors.length > 0 && (
        <Notice tone="danger">
          {errors.map(({ text }, index) => (
            <p key={index}>{text}</p>
          ))}
        </Notice>
      )}
      {children}
    </Aria.Form>
  );
}

/** The row of buttons that ends a form or a dialog. The main one comes last. */
export function Actions({ children }: { children: ReactNode }) {
  return <div className="mt-2 flex flex-wrap justify-end gap-2">{children}</div>;
}
