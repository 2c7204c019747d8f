import { useTranslations } from 'next-intl';
import { useState } from 'react';
import type { ActionError } from './use-action.ts';

/**
 * The edits of a record that a colleague may be editing too. Only what was touched is sent, with
 * the version that was on show, so the server refuses the first save after a colleague's. The form
 * then shows the colleague's values under the edits, and saving again is a deliberate choice.
 */
export function useDraft<Stored extends { version: number }>(
  stored: Stored,
  errors: readonly ActionError[],
) {
  const t = useTranslations('common');
  const [shown, setShown] = useState({ base: stored, errors });
  const [edits, setEdits] = useState<Partial<Stored>>({});
  const isConflict = ({ code }: ActionError) => code === 'CHANGED_MEANWHILE';
  if (errors !== shown.errors) {
    setShown({ base: errors.some(isConflict) ? stored : shown.base, errors });
  }
  return {
    values: { ...shown.base, ...edits },
    edits,
    version: shown.base.version,
    edit: (more: Partial<Stored>) => setEdits((earlier) => ({ ...earlier, ...more })),
    errors: errors.map((error) =>
      isConflict(error) ? { ...error, text: t('changedWhileEditing') } : error,
    ),
  };
}
