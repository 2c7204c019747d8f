import { ListChecks } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { EmptyState, LinkButton } from '../kit/index.ts';
import { useCentre } from '../shell/index.ts';
import { useLine } from './line.ts';

/** Stands in for a screen that has nothing to show until the line has tasks. */
export function NoTasks() {
  const t = useTranslations('lines.tasks');
  const centre = useCentre();
  const { id } = useLine();
  const action = centre.can('LINE_WRITE') && (
    <LinkButton variant="primary" href={centre.path(`lines/${id}`)}>
      {t('goAdd')}
    </LinkButton>
  );
  return (
    <EmptyState icon={ListChecks} title={t('empty')} action={action}>
      {t(action ? 'addFirst' : 'askEngineer')}
    </EmptyState>
  );
}
