import { useTranslations } from 'next-intl';
import type { PrecedenceInput } from '../../generated/graphql.ts';
import { ConfirmDialog } from '../../kit/index.ts';
import { useLine } from '../line.ts';

interface RemoveArrowDialogProps {
  arrow: PrecedenceInput;
  onConfirm: () => unknown;
  onClose: () => void;
}

export function RemoveArrowDialog({ arrow, ...on }: RemoveArrowDialogProps) {
  const t = useTranslations('lines.order');
  const { tasks } = useLine();
  const nameOf = (taskId: string) => tasks.find(({ id }) => id === taskId)?.name ?? '';
  return (
    <ConfirmDialog title={t('removeTitle')} confirmLabel={t('remove')} {...on}>
      {t('removeExplanation', { before: nameOf(arrow.beforeId), after: nameOf(arrow.afterId) })}
    </ConfirmDialog>
  );
}
